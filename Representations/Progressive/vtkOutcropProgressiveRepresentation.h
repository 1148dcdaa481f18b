#pragma once

#include "Representations/Common/vtkOutcropRepresentation.h"

#include <memory>

class vtkOutcropProgressiveMapper;
class vtkSphere;

/// Shows a surface, or the outer faces of a volume, with only the detail that the view or a region
/// needs.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropProgressiveRepresentation
  : public vtkOutcropRepresentation
{
public:
  static vtkOutcropProgressiveRepresentation* New();
  vtkTypeMacro(vtkOutcropProgressiveRepresentation, vtkOutcropRepresentation);

  /// 0 for the view, 1 for the region.
  void SetProgressiveRefinement(int criterion);
  void SetProgressivePixelError(double pixels);
  void SetProgressiveRegion(vtkSphere* sphere);
  void SetProgressiveOutsideDetail(double fraction);
  void SetProgressiveTriangleBudget(int triangles);
  void SetProgressiveColorTolerance(double share);
  void SetProgressiveGeomorphs(bool morphs);
  void SetProgressiveWireframe(bool drawsEdges);
  void SetProgressiveFrozen(bool isFrozen);

  /// VTK_FLAT ignores the data's normals; any other uses them.
  void SetInterpolation(int interpolation);

  ///@{
  /// Of the last frame.
  double GetProgressiveTrianglesDrawn();
  double GetProgressiveMemoryBytes();
  double GetProgressiveGpuBytes();
  ///@}
  /// How many vertex splits and edge collapses all frames of this mesh have made.
  double GetProgressiveChanges();
  /// How often this representation has had to simplify.
  vtkGetMacro(ProgressiveBuilds, int);

protected:
  vtkOutcropProgressiveRepresentation();
  ~vtkOutcropProgressiveRepresentation() override;

  void Prepare(bool hasNewBlocks) override;
  void Release() override;

private:
  vtkNew<vtkOutcropProgressiveMapper> Mapper;
  int ProgressiveBuilds = 0;

  struct State;
  std::unique_ptr<State> Prepared;
};
