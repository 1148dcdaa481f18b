#include "Representations/Reservoir/ReservoirLegends.h"

#include "Core/Reservoir/Grid/Date.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Representations/Overlay/OverlayRenderer.h"

#include <vtkDataSet.h>

namespace outcrop::reservoir
{

void paintTernaryLegend(Canvas& canvas, Vec3 textColor)
{
  const Vec3 foot{ 90, canvas.size().y - 153, 0 };
  constexpr double half = 50;
  constexpr double height = 87;
  const TextStyle style{ textColor, 16 };
  // A second display of the view finds the place taken.
  if (!canvas.text("SGAS", foot + Vec3{ 0, height, 0 }, { 0, 1, 0 }, style))
  {
    return;
  }
  canvas.text("SOIL", foot + Vec3{ half, 0, 0 }, { 0, -1, 0 }, style);
  canvas.text("SWAT", foot - Vec3{ half, 0, 0 }, { 0, -1, 0 }, style);
  canvas.claim({ foot - Vec3{ half, -2, 0 }, foot + Vec3{ half, height - 2, 0 } });
  canvas.shape("ternary", foot, { { -half, 0, 0 }, { half, height, 0 } },
    [](Vec3 at)
    {
      const double gas = at.y / height;
      const Vec3 shares{ gas, (1 - gas + at.x / half) / 2, (1 - gas - at.x / half) / 2 };
      return smallest(shares) >= 0 ? std::optional(shares) : std::nullopt;
    });
}

void paintDate(Canvas& canvas, const std::string& isoDate, Vec3 color)
{
  if (const std::optional<Date> date = fromIsoText(isoDate))
  {
    canvas.text(spokenText(*date), { 8, canvas.size().y - 6, 0 }, { 1, -1, 0 }, { color, 18 });
  }
}

DateLabel::DateLabel()
  : layer_(
      OverlayLayer::Rank::Legends, [this](Canvas& canvas) { paintDate(canvas, isoDate_, color_); })
{
}

void DateLabel::show(vtkDataObject* input, const MeshBlocks& blocks, vtkView* view)
{
  isoDate_ = input ? dateOf(blocks.blocks.empty() ? *input : *blocks.blocks[0].data) : "";
  layer_.showIn(isoDate_.empty() ? nullptr : overlayRendererOf(view));
}

} // namespace outcrop::reservoir
