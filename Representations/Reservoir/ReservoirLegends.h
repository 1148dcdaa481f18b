#pragma once

#include "Filters/Common/MeshBlocks.h"
#include "Representations/Overlay/OverlayLayer.h"

class vtkView;

namespace outcrop::reservoir
{

/// In the upper left corner, below the date.
void paintTernaryLegend(Canvas& canvas, Vec3 textColor);

/// In the upper left corner, as "1 Jul 2000".
void paintDate(Canvas& canvas, const std::string& isoDate, Vec3 color);

/// That for a display's input, in a layer of its own.
class DateLabel
{
public:
  DateLabel();

  /// Before each frame. `blocks` are those of the input, which may be null or have no date.
  void show(vtkDataObject* input, const MeshBlocks& blocks, vtkView* view);
  void hide() { layer_.showIn(nullptr); }
  void setColor(Vec3 color) { color_ = color; }

private:
  std::string isoDate_;
  Vec3 color_{ 1, 1, 1 };
  OverlayLayer layer_;
};

} // namespace outcrop::reservoir
