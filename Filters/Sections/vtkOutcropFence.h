#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

/// A fence through each line or well, in place or unrolled. See outcrop::FenceOptions.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropFence : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropFence* New();
  vtkTypeMacro(vtkOutcropFence, vtkOutcropMeshFilter);

  vtkSetVector3Macro(Direction, double);
  vtkSetClampMacro(Extension, double, 0, 1e30);
  vtkSetMacro(Azimuth, double);
  vtkSetMacro(Unrolled, bool);

protected:
  vtkOutcropFence() = default;

  void Execute(outcrop::sections::MeshWork& work) override;

private:
  double Direction[3] = { 0, 0, 1 };
  double Extension = 0;
  double Azimuth = 90;
  bool Unrolled = false;
};
