#pragma once

#include "Representations/Common/Matrix.h"

#include <vtkNew.h>
#include <vtkWeakPointer.h>

#include <optional>
#include <vector>

class vtkActor;
class vtkRenderer;

namespace outcrop
{

/// Unlit lines in the scene, which a larger screenshot draws as much wider.
class LineActor
{
public:
  struct Line
  {
    std::vector<Vec3> points;
    /// The usual one is taken if this is negative.
    Vec3 color{ -1, -1, -1 };
  };

  LineActor();
  ~LineActor();

  void set(std::vector<Line> lines);
  /// Before each frame. With null they are drawn nowhere.
  void showIn(vtkRenderer* renderer, const Matrix& worldFromLines = {}, Vec3 usualColor = {},
    double width = 1);

private:
  void upload(Vec3 usualColor);

  std::vector<Line> lines_;
  std::optional<Vec3> uploadedColor_;
  vtkNew<vtkActor> actor_;
  vtkWeakPointer<vtkRenderer> renderer_;
};

} // namespace outcrop
