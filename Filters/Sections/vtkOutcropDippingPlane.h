#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

/// The plane through Origin that falls by Dip degrees towards Azimuth.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropDippingPlane : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropDippingPlane* New();
  vtkTypeMacro(vtkOutcropDippingPlane, vtkOutcropMeshFilter);

  vtkSetVector3Macro(Origin, double);
  vtkSetMacro(Azimuth, double);
  vtkSetMacro(Dip, double);

protected:
  vtkOutcropDippingPlane()
    : Superclass(1)
  {
  }

  void Execute(outcrop::sections::MeshWork& work) override;

private:
  double Origin[3] = { 0, 0, 0 };
  double Azimuth = 0;
  double Dip = 45;
};
