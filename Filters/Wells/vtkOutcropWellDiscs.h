#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

/// Horizontal discs along wells, in place or laid out as a profile.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropWellDiscs : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropWellDiscs* New();
  vtkTypeMacro(vtkOutcropWellDiscs, vtkOutcropMeshFilter);

  /// 0 takes it from the size of the mesh.
  vtkSetClampMacro(Radius, double, 0, 1e30);
  /// For each well.
  vtkSetClampMacro(Count, int, 1, 1000);
  vtkSetMacro(Profile, bool);
  /// The scale of z under which they are round.
  vtkSetClampMacro(ZScale, double, 1e-6, 1e6);

protected:
  vtkOutcropWellDiscs() = default;

  void Execute(outcrop::sections::MeshWork& work) override;

private:
  double Radius = 0;
  int Count = 5;
  bool Profile = false;
  double ZScale = 1;
};
