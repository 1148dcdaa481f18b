#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

/// Upright panels that cross each other, evenly spread over a mesh.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropFenceDiagram : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropFenceDiagram* New();
  vtkTypeMacro(vtkOutcropFenceDiagram, vtkOutcropMeshFilter);

  /// How many run at the azimuth, and how many square to it.
  vtkSetVector2Macro(Panels, int);
  /// Degrees clockwise from the y axis.
  vtkSetMacro(Azimuth, double);

protected:
  vtkOutcropFenceDiagram()
    : Superclass(1)
  {
  }

  void Execute(outcrop::sections::MeshWork& work) override;

private:
  int Panels[2] = { 3, 3 };
  double Azimuth = 0;
};
