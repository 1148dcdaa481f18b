#include "Representations/Common/SelectionPasses.h"

#include "Core/Common/Parallel.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/SelectedItems.h"
#include "Representations/Common/PixelRects.h"

#include <vtkHardwareSelector.h>
#include <vtkIdList.h>

namespace outcrop
{

SelectionPasses::SelectionPasses(
  PixelSurvey survey, const MeshBlocks& input, bool selectsPoints, bool hasPoints)
  : survey_(std::move(survey))
  , selectsPoints_(selectsPoints)
{
  if (selectsPoints)
  {
    findPoints(input, hasPoints);
  }
}

void SelectionPasses::findPoints(const MeshBlocks& input, bool hasPoints)
{
  const ModelView& view = survey_.view;
  vtkNew<vtkIdList> ids;
  std::vector<std::pair<std::size_t, Vec3>> corners;
  std::optional<std::size_t> lastCell;
  for (std::size_t pixel = 0; pixel < survey_.distances.size(); ++pixel)
  {
    if (!survey_.covers(pixel))
    {
      continue;
    }
    if (const std::size_t cell = survey_.cellAt(pixel); std::exchange(lastCell, cell) != cell)
    {
      const MeshBlock& block = blockOfCell(input, cell);
      block.data->GetCellPoints(static_cast<vtkIdType>(cell - block.firstCell), ids);
      corners.clear();
      for (const vtkIdType id : *ids)
      {
        corners.emplace_back(
          block.firstPoint + id, view.viewFromModel.point(toVec3(block.data->GetPoint(id))));
      }
    }
    const std::size_t row = pixel / view.width;
    const Vec3 place{ static_cast<double>(pixel % view.width) + 0.5, static_cast<double>(row) + 0.5,
      survey_.distances[pixel] };
    const Vec3 seen = view.fromPixel(place);
    const auto nearest = std::min_element(corners.begin(), corners.end(),
      [&](const auto& a, const auto& b)
      { return dot(a.second - seen, a.second - seen) < dot(b.second - seen, b.second - seen); });
    const auto isHere = [&](Vec3 corner) {
      return length((view.toPixel(corner) - place) * Vec3{ 1, 1, 0 }) < 1.5;
    };
    if (corners.empty() || (hasPoints && !isHere(nearest->second)))
    {
      survey_.distances[pixel] = NAN;
      continue;
    }
    survey_.contents[pixel] = static_cast<double>(nearest->first);
    // The selector has drawn the picture's depths already, which must not hide this.
    survey_.distances[pixel] -= view.pixelSize(place.z);
  }
}

void SelectionPasses::draw(vtkHardwareSelector& selector, const MeshBlocks& input,
  const Drawing& drawing, vtkAbstractMapper& mapper) const
{
  selector.BeginRenderProp();
  selectsPoints_ ? selector.UpdateMaximumPointId(static_cast<vtkIdType>(input.pointCount))
                 : selector.UpdateMaximumCellId(static_cast<vtkIdType>(input.cellCount));
  const float* color = selector.GetPropColorValue();
  const auto byte = [&](int channel) { return std::lround(255 * color[channel]) << 8 * channel; };
  const std::size_t ofProp = byte(0) | byte(1) | byte(2);
  selector.EndRenderProp();
  const int pass = selector.GetCurrentPass();
  const auto labelOf = [&](std::size_t item) -> std::size_t
  {
    const MeshBlock& block = selectsPoints_ ? blockOfPoint(input, item) : blockOfCell(input, item);
    const std::size_t id = item - (selectsPoints_ ? block.firstPoint : block.firstCell);
    switch (pass)
    {
      case vtkHardwareSelector::COMPOSITE_INDEX_PASS:
        return block.flatIndex;
      case vtkHardwareSelector::POINT_ID_LOW24:
      case vtkHardwareSelector::CELL_ID_LOW24:
        return id;
      case vtkHardwareSelector::POINT_ID_HIGH24:
      case vtkHardwareSelector::CELL_ID_HIGH24:
        return id >> 24;
      default:
        return ofProp;
    }
  };
  const ModelView& view = survey_.view;
  Buffer<std::array<std::uint32_t, 2>> pixels(survey_.distances.size(), { 0, 0 });
  parallelFor(pixels.size(),
    [&](std::size_t pixel)
    {
      if (survey_.covers(pixel))
      {
        const double depth = view.depthAt(std::max(survey_.distances[pixel], view.nearest));
        pixels[pixel] = { static_cast<std::uint32_t>(labelOf(survey_.cellAt(pixel))) | 0xffU << 24,
          static_cast<std::uint32_t>(0x1p30 * std::clamp(1 - depth, 0.0, 1.0)) };
      }
    });
  GpuBuffer texels("the selection");
  const PixelRect all{ 0, 0, view.width, view.height };
  drawPicture({ pixels.data(), all, all }, texels, view, drawing.window, mapper, drawing.actor);
}

} // namespace outcrop
