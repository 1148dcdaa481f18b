#include "Representations/Sections/Marks.h"

#include "Representations/Overlay/OverlayRenderer.h"

namespace outcrop::sections
{

namespace
{

std::optional<Vec3> colorOf(Mark::Ink ink)
{
  if (ink < Mark::Ink::Model)
  {
    return std::nullopt;
  }
  return ink == Mark::Ink::Model ? Vec3{ 0.15, 0.6, 1 } : Vec3{ 1, 0.5, 0.1 };
}

} // namespace

Marks::Marks(bool isBacked)
  : layer_(OverlayLayer::Rank::Others, [this](Canvas& canvas) { paint(canvas); })
{
  style_.isBacked = isBacked;
}

void Marks::set(const std::vector<Mark>& marks, bool withLines)
{
  labels_.clear();
  std::vector<LineActor::Line> lines;
  for (const Mark& mark : marks)
  {
    if (!mark.label.empty())
    {
      labels_.push_back(
        { mark.points[0], mark.label, mark.side, mark.ink, mark.points.size() > 1 });
    }
    if (mark.points.size() > 1 && withLines)
    {
      lines.push_back({ mark.points, colorOf(mark.ink).value_or(LineActor::Line().color) });
    }
  }
  lines_.set(std::move(lines));
  if (marks.empty())
  {
    showIn(nullptr);
  }
}

void Marks::showIn(vtkView* view, const Matrix& worldFromMarks)
{
  worldFromMarks_ = worldFromMarks;
  layer_.showIn(labels_.empty() ? nullptr : overlayRendererOf(view));
  auto* renderView = vtkPVRenderView::SafeDownCast(view);
  lines_.showIn(renderView ? renderView->GetRenderer() : nullptr, worldFromMarks, style_.color, 2);
}

void Marks::paint(Canvas& canvas) const
{
  constexpr std::array<Vec3, 3> sides{ { { 0, 1, 0 }, { 0, -1, 0 }, { -1, 0, 0 } } };
  TextStyle style = style_;
  for (const Label& label : labels_)
  {
    if (const std::optional<Vec3> place = canvas.placeOf(worldFromMarks_.point(label.point)))
    {
      style.color = colorOf(label.ink).value_or(style_.color);
      const Vec3 side = sides[static_cast<int>(label.side)];
      if (label.ink == Mark::Ink::Well)
      {
        canvas.name(label.words, *place, side, style);
      }
      // A title without room goes a line further out. A tick's number would mislead there.
      else if (const Vec3 gap{ 2, 0, 0 };
               !canvas.text(label.words, *place, side, style, gap) && !label.hasLine && side.y != 0)
      {
        canvas.text(label.words, *place + side * (1.5 * style.points), side, style, gap);
      }
    }
  }
}

} // namespace outcrop::sections
