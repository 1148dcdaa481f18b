#include "Representations/Inspection/vtkOutcropProbe.h"

#include "Filters/Common/Ranks.h"
#include "Filters/Common/SelectedItems.h"
#include "Representations/Common/vtkOutcropDeformableRepresentation.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Reservoir/vtkOutcropReservoirRepresentation.h"

#include <vtkCellData.h>
#include <vtkCommand.h>
#include <vtkMath.h>
#include <vtkObjectFactory.h>
#include <vtkPVRenderView.h>
#include <vtkRenderer.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropProbe);

struct vtkOutcropProbe::State
{
  vtkWeakPointer<vtkPVRenderView> View;
  vtkWeakPointer<vtkRenderer> Renderer;
  unsigned long Observer = 0;

  /// Of the last frame, so that a pointer that only moves draws nothing.
  struct Surveys
  {
    PixelSurvey Cells;
    std::uint64_t Version;
    std::optional<std::optional<PixelSurvey>> Values;
  };
  std::map<const vtkOutcropRepresentation*, Surveys> Known;

  Surveys& SurveysOf(vtkOutcropRepresentation& shown)
  {
    vtkOutcropMapper& mapper = *shown.GetMapper();
    const auto found = this->Known.find(&shown);
    if (found != this->Known.end() && found->second.Version == mapper.GetBlocksVersion())
    {
      return found->second;
    }
    return this->Known
      .insert_or_assign(&shown,
        Surveys{
          mapper.SurveyCells(*this->Renderer, *shown.GetActor()), mapper.GetBlocksVersion(), {} })
      .first->second;
  }

  double ValueAt(vtkOutcropRepresentation& shown, std::size_t pixel)
  {
    vtkOutcropMapper& mapper = *shown.GetMapper();
    const ColorSettings& colors = mapper.GetColorSettings();
    Surveys& surveys = this->SurveysOf(shown);
    const std::size_t cell = surveys.Cells.cellAt(pixel);
    const MeshBlock& block = blockOfCell(mapper.GetBlocks(), cell);
    auto* array = vtkDataArray::SafeDownCast(colors.array.in(*block.data));
    if (!array || !colors.table)
    {
      return NAN;
    }
    const int width = array->GetNumberOfComponents();
    const int component =
      width > 1 && colors.table->GetVectorMode() == vtkScalarsToColors::MAGNITUDE
      ? -1
      : std::clamp(colors.table->GetVectorComponent(), 0, width - 1);
    if (!surveys.Values)
    {
      surveys.Values =
        mapper.SurveyValues(*this->Renderer, *shown.GetActor(), colors.array, component);
    }
    if (const std::optional<PixelSurvey>& values = *surveys.Values)
    {
      return values->covers(pixel) ? values->contents[pixel] : NAN;
    }
    // An array of points has no survey only if it is the same throughout.
    const bool isOfCells = colors.array.association == vtkDataObject::FIELD_ASSOCIATION_CELLS;
    const double* tuple =
      array->GetTuple(isOfCells ? static_cast<vtkIdType>(cell - block.firstCell) : 0);
    return component < 0 ? vtkMath::Norm(tuple, width) : tuple[component];
  }
};

vtkOutcropProbe::vtkOutcropProbe()
  : Kept(std::make_unique<State>())
{
}

vtkOutcropProbe::~vtkOutcropProbe()
{
  this->SetView(nullptr);
}

void vtkOutcropProbe::SetView(vtkPVView* view)
{
  State& state = *this->Kept;
  if (state.Renderer)
  {
    state.Renderer->RemoveObserver(state.Observer);
  }
  this->ForgetFrame();
  state.View = vtkPVRenderView::SafeDownCast(view);
  state.Renderer = state.View ? state.View->GetRenderer() : nullptr;
  if (state.Renderer)
  {
    state.Observer =
      state.Renderer->AddObserver(vtkCommand::StartEvent, this, &vtkOutcropProbe::ForgetFrame);
  }
}

void vtkOutcropProbe::ForgetFrame()
{
  this->Kept->Known.clear();
}

void vtkOutcropProbe::Update()
{
  State& state = *this->Kept;
  const auto [x, y] = this->Pixel;
  std::vector<vtkOutcropRepresentation*> all;
  double nearest = HUGE_VAL;
  // The display, the cell, the block, the value and the position.
  std::array<double, 7> found{};
  for (int index = 0; state.View && index < state.View->GetNumberOfRepresentations(); ++index)
  {
    auto* shown = vtkOutcropRepresentation::SafeDownCast(state.View->GetRepresentation(index));
    if (!shown || !shown->GetVisibility() ||
      !(vtkOutcropDeformableRepresentation::SafeDownCast(shown) ||
        vtkOutcropReservoirRepresentation::SafeDownCast(shown)))
    {
      continue;
    }
    all.push_back(shown);
    const PixelSurvey& cells = state.SurveysOf(*shown).Cells;
    const ModelView& view = cells.view;
    const std::size_t pixel = static_cast<std::size_t>(y) * view.width + x;
    if (x >= 0 && y >= 0 && x < view.width && y < view.height && cells.distances[pixel] < nearest)
    {
      nearest = cells.distances[pixel];
      const MeshBlock& block = blockOfCell(shown->GetMapper()->GetBlocks(), cells.cellAt(pixel));
      const auto cell = static_cast<vtkIdType>(cells.cellAt(pixel) - block.firstCell);
      vtkDataArray* global = isOnlyRank() ? nullptr : block.data->GetCellData()->GetGlobalIds();
      const Vec3 at =
        view.viewFromModel.inverse().point(view.fromPixel({ x + 0.5, y + 0.5, nearest }));
      found = { static_cast<double>(all.size()),
        global ? global->GetTuple1(cell) : static_cast<double>(cell), 1.0 * block.flatIndex,
        state.ValueAt(*shown, pixel), at.x, at.y, at.z };
    }
  }
  const bool isOwn = nearest == -mostOverAllRanks(-nearest);
  const double owners = sumOverAllRanks(isOwn ? 1 : 0);
  for (double& number : found)
  {
    number = sumOverAllRanks(isOwn ? number : 0) / owners;
  }
  const auto display = static_cast<std::size_t>(found[0]);
  if (display == 0)
  {
    found = { 0, -1, 0, NAN, NAN, NAN, NAN };
  }
  this->ArrayName =
    display == 0 ? "" : all[display - 1]->GetMapper()->GetColorSettings().array.name;
  this->CellId = found[1];
  this->BlockId = static_cast<int>(found[2]);
  this->Value = found[3];
  std::copy_n(&found[4], 3, this->Position);
}
