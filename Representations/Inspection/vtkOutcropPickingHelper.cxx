#include "Representations/Inspection/vtkOutcropPickingHelper.h"

#include "Core/Common/Error.h"
#include "Core/Common/Failure.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/SelectedItems.h"
#include "Filters/FarVoxels/FarVoxelRanks.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Common/vtkOutcropRepresentation.h"
#include "Representations/Inspection/Picking.h"
#include "Representations/Wells/vtkOutcropWellsRepresentation.h"

#include <vtkCamera.h>
#include <vtkCompositeRepresentation.h>
#include <vtkObjectFactory.h>
#include <vtkPVLODActor.h>
#include <vtkPVRenderView.h>
#include <vtkRenderer.h>
#include <vtkSelection.h>

using namespace outcrop;

namespace
{

std::optional<std::size_t> firstSelected(const std::vector<bool>& items)
{
  const auto found = std::find(items.begin(), items.end(), true);
  return found == items.end() ? std::nullopt : std::optional<std::size_t>(found - items.begin());
}

/// For a pick that snaps to the mesh.
std::optional<Vec3> selectedPoint(
  const MeshBlocks& input, const SelectedItems& selected, const ModelView& view)
{
  const std::optional<std::size_t> point = firstSelected(selected.points);
  if (!point)
  {
    return std::nullopt;
  }
  const MeshBlock& block = blockOfPoint(input, *point);
  return view.viewFromModel.point(
    toVec3(block.data->GetPoint(static_cast<vtkIdType>(*point - block.firstPoint))));
}

constexpr Vec3 towardsEye{ 0, 0, 1 };

std::optional<PickedPoint> pickOnWells(vtkOutcropWellsRepresentation& wells, vtkRenderer& renderer,
  const MeshBlocks& input, const SelectedItems& selected, Vec3 onRay)
{
  const ModelView view = ModelView::ofWholeView(renderer, *wells.GetActor());
  std::optional<Vec3> point = selectedPoint(input, selected, view);
  if (const std::optional<std::size_t> cell = firstSelected(selected.cells))
  {
    const MeshBlock& block = blockOfCell(input, *cell);
    const Vec3i pixel = view.pixelCornerOf(onRay);
    point = pickOnLine(*block.data->GetCell(static_cast<vtkIdType>(*cell - block.firstCell)), view,
      pixel.x, pixel.y);
  }
  return point ? std::optional(PickedPoint{ *point, towardsEye }) : std::nullopt;
}

std::optional<PickedPoint> pickOnDrawing(vtkOutcropRepresentation& shown, vtkRenderer& renderer,
  const MeshBlocks& input, const SelectedItems& selected, Vec3 onRay)
{
  vtkOutcropMapper& mapper = *shown.GetMapper();
  const PixelSurvey cells = mapper.SurveyCells(renderer, *shown.GetActor());
  const Vec3i pixel = cells.view.pixelCornerOf(onRay);
  const std::optional<PickedPoint> picked =
    pickFrom(cells, pixel.x, pixel.y, input, mapper.DrawsFaces());
  // ParaView looks for a point also some way from the pixel, which may be off the model.
  const std::optional<Vec3> snapped = selectedPoint(input, selected, cells.view);
  if (snapped && (mapper.DrawsFaces() || !picked))
  {
    return PickedPoint{ *snapped, picked ? picked->normal : towardsEye };
  }
  return picked;
}

} // namespace

vtkStandardNewMacro(vtkOutcropPickingHelper);

vtkOutcropPickingHelper::vtkOutcropPickingHelper() = default;
vtkOutcropPickingHelper::~vtkOutcropPickingHelper() = default;

void vtkOutcropPickingHelper::SetRepresentation(vtkCompositeRepresentation* shown)
{
  this->Representation = shown;
}

void vtkOutcropPickingHelper::PickPoint()
{
  vtkPVDataRepresentation* active =
    this->Representation ? this->Representation->GetActiveRepresentation() : nullptr;
  auto* view = active ? vtkPVRenderView::SafeDownCast(active->GetView()) : nullptr;
  if (!view || !this->Selection)
  {
    this->ComputeIntersection();
    return;
  }
  std::fill_n(this->Intersection, 3, NAN);
  std::fill_n(this->IntersectionNormal, 3, NAN);
  try
  {
    together([&] { this->PickOn(*active, *view->GetRenderer()); });
  }
  catch (...)
  {
    if (isFirstRank())
    {
      vtkErrorMacro(<< "No point was picked. " << describeFailure());
    }
  }
}

void vtkOutcropPickingHelper::PickOn(vtkPVDataRepresentation& active, vtkRenderer& renderer)
{
  const farvox::Share share = farvox::shareOfThisRank();
  this->Selection->UpdatePiece(share.index, share.count, 0);
  auto* selection = vtkSelection::SafeDownCast(this->Selection->GetOutputDataObject(0));
  const Matrix viewFromWorld =
    Matrix::from(renderer.GetActiveCamera()->GetModelViewTransformMatrix());
  const Vec3 onRay = viewFromWorld.point(toVec3(this->PointB));

  auto* wells = vtkOutcropWellsRepresentation::SafeDownCast(&active);
  auto* shown = vtkOutcropRepresentation::SafeDownCast(&active);
  const MeshBlocks input =
    shown ? shown->GetMapper()->GetBlocks() : meshBlocks(active.GetInputDataObject(0, 0));
  const SelectedItems selected(input, selection);
  // Of several processes, the answer is with the one whose cell or point was selected.
  std::optional<PickedPoint> picked;
  if ((wells || shown) && (firstSelected(selected.cells) || firstSelected(selected.points)))
  {
    picked = wells ? pickOnWells(*wells, renderer, input, selected, onRay)
                   : pickOnDrawing(*shown, renderer, input, selected, onRay);
  }
  const Matrix worldFromView = viewFromWorld.inverse();
  Box point;
  Box normal;
  if (picked)
  {
    point.add(worldFromView.point(picked->point));
    normal.add(worldFromView.vector(picked->normal));
  }
  point = overAllRanks(point);
  normal = overAllRanks(normal);
  if (point.empty())
  {
    throw Error("Nothing is drawn at that pixel any longer.");
  }
  for (int axis = 0; axis < 3; ++axis)
  {
    this->Intersection[axis] = point.low[axis];
    this->IntersectionNormal[axis] = normal.low[axis];
  }
}
