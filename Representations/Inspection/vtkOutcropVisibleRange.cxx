#include "Representations/Inspection/vtkOutcropVisibleRange.h"

#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Common/SelectedItems.h"
#include "Representations/Common/PixelSurvey.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Common/vtkOutcropRepresentation.h"

#include <vtkCompositeRepresentation.h>
#include <vtkIdList.h>
#include <vtkObjectFactory.h>
#include <vtkPVRenderView.h>
#include <vtkSelection.h>

using namespace outcrop;

namespace
{

/// Along x. A survey knows nothing of what other things hide, but the selection does: a pixel
/// counts if that has its cell, or a point of its cell.
Box rangeOfSelected(const PixelSurvey& values, const PixelSurvey& cells, const MeshBlocks& input,
  const SelectedItems& selected)
{
  Box range;
  vtkNew<vtkIdList> ids;
  std::optional<std::size_t> lastCell;
  bool isSelected = false;
  for (std::size_t pixel = 0; pixel < cells.contents.size(); ++pixel)
  {
    if (!cells.covers(pixel) || std::isnan(values.contents[pixel]))
    {
      continue;
    }
    if (const std::size_t cell = cells.cellAt(pixel); std::exchange(lastCell, cell) != cell)
    {
      const MeshBlock& block = blockOfCell(input, cell);
      block.data->GetCellPoints(static_cast<vtkIdType>(cell - block.firstCell), ids);
      isSelected = selected.cells[cell] ||
        std::any_of(ids->begin(), ids->end(),
          [&](vtkIdType id) { return selected.points[block.firstPoint + id]; });
    }
    if (isSelected)
    {
      range.add(Vec3{ values.contents[pixel], 0, 0 });
    }
  }
  return range;
}

} // namespace

vtkStandardNewMacro(vtkOutcropVisibleRange);

vtkOutcropVisibleRange::vtkOutcropVisibleRange() = default;
vtkOutcropVisibleRange::~vtkOutcropVisibleRange() = default;

void vtkOutcropVisibleRange::SetRepresentation(vtkCompositeRepresentation* shown)
{
  this->Representation = shown;
  this->Modified();
}

int vtkOutcropVisibleRange::RequestData(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  const int result = this->Superclass::RequestData(request, inputs, outputs);
  auto* shown = vtkOutcropRepresentation::SafeDownCast(
    this->Representation ? this->Representation->GetActiveRepresentation() : nullptr);
  auto* view = shown ? vtkPVRenderView::SafeDownCast(shown->GetView()) : nullptr;
  if (!view || !this->ArrayName)
  {
    return result;
  }
  vtkOutcropMapper& mapper = *shown->GetMapper();
  const MeshBlocks& input = mapper.GetBlocks();
  const auto measure = [&](const outcrop::Progress& /*progress*/)
  {
    Box range;
    if (const std::optional<PixelSurvey> values = mapper.SurveyValues(*view->GetRenderer(),
          *shown->GetActor(), { this->ArrayName, this->FieldType }, this->Component))
    {
      range = rangeOfSelected(*values, mapper.SurveyCells(*view->GetRenderer(), *shown->GetActor()),
        input, { input, vtkSelection::GetData(inputs[1]) });
    }
    if (range = overAllRanks(range); !range.empty())
    {
      this->Range[0] = range.low.x;
      this->Range[1] = range.high.x;
    }
  };
  Reporter().runOnAllRanks(*this, measure);
  return result;
}
