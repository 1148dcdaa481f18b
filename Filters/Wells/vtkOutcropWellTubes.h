#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

/// Tubes round wells, which show the cells on their centre lines.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropWellTubes : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropWellTubes* New();
  vtkTypeMacro(vtkOutcropWellTubes, vtkOutcropMeshFilter);

  /// 0 takes it from the size of the mesh.
  vtkSetClampMacro(Radius, double, 0, 1e30);
  /// The scale of z under which they are round.
  vtkSetClampMacro(ZScale, double, 1e-6, 1e6);

protected:
  vtkOutcropWellTubes() = default;

  void Execute(outcrop::sections::MeshWork& work) override;

private:
  double Radius = 0;
  double ZScale = 1;
};
