#pragma once

#include "Core/Geometry/Vec3.h"

#include <vtkActor2D.h>
#include <vtkNew.h>
#include <vtkPoints.h>
#include <vtkTextActor.h>

#include <array>

class vtkRenderer;

namespace outcrop::reservoir
{

/// The triangle of gas, oil and water, in the upper left corner of a view.
class TernaryLegend
{
public:
  TernaryLegend();

  void addTo(vtkRenderer& renderer);
  void removeFrom(vtkRenderer& renderer);
  void setVisible(bool visible);
  void setTextColor(Vec3 color);

  /// Sizes it for a window, which for a large screenshot has more dots to the inch.
  void layOut(int dotsPerInch);

private:
  vtkNew<vtkPoints> corners_;
  vtkNew<vtkCoordinate> anchor_;
  vtkNew<vtkActor2D> triangle_;
  std::array<vtkNew<vtkTextActor>, 3> labels_;
};

} // namespace outcrop::reservoir
