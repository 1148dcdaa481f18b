#pragma once

#include "Core/Sections/Shapes/QuadSection.h"
#include "Representations/Overlay/LineActor.h"
#include "Representations/Overlay/OverlayLayer.h"

class vtkView;

namespace outcrop::sections
{

/// Draws marks: their lines in the scene, and their text over it. Text that would cover earlier
/// text is left out.
class Marks
{
public:
  /// Text that is `isBacked` stands on a plate.
  explicit Marks(bool isBacked = false);

  /// Without lines, only their text is drawn.
  void set(const std::vector<Mark>& marks, bool withLines = true);
  /// Before each frame. With null they are drawn nowhere.
  void showIn(vtkView* view, const Matrix& worldFromMarks = {});
  void setColor(Vec3 color) { style_.color = color; }
  void setFontSize(int points) { style_.points = std::clamp(points, 1, 500); }

private:
  void paint(Canvas& canvas) const;

  struct Label
  {
    Vec3 point;
    std::string words;
    Mark::Side side;
    Mark::Ink ink;
    /// As a tick's number has. A title stands alone.
    bool hasLine;
  };

  std::vector<Label> labels_;
  Matrix worldFromMarks_;
  TextStyle style_;
  LineActor lines_;
  OverlayLayer layer_;
};

} // namespace outcrop::sections
