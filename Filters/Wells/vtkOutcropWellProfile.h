#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

/// Wells as flat strips against measured depth, side by side.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropWellProfile : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropWellProfile* New();
  vtkTypeMacro(vtkOutcropWellProfile, vtkOutcropMeshFilter);

  /// 0 takes it from the lengths of the strips.
  vtkSetClampMacro(Width, double, 0, 1e30);
  /// Depths count from where each well enters the mesh.
  vtkSetMacro(AlignTops, bool);

protected:
  vtkOutcropWellProfile() = default;

  void Execute(outcrop::sections::MeshWork& work) override;

private:
  double Width = 0;
  bool AlignTops = false;
};
