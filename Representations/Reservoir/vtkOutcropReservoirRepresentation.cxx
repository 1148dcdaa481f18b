#include "Representations/Reservoir/vtkOutcropReservoirRepresentation.h"

#include "Core/Common/Error.h"
#include "Core/Reservoir/Skin/CellFilter.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/SharedResult.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/CellTester.h"
#include "Filters/Reservoir/Saturations.h"
#include "Representations/Overlay/OverlayLayer.h"
#include "Representations/Overlay/OverlayRenderer.h"
#include "Representations/Reservoir/ReservoirLegends.h"
#include "Representations/Reservoir/vtkOutcropReservoirMapper.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::reservoir;

namespace
{

/// What decides which faces are drawn, beside the input.
struct FilterSettings
{
  std::array<std::array<int, 2>, 3> Ranges{};
  std::array<std::string, 3> Slices;
  std::string Condition;
  std::string Array;
  std::array<double, 2> Values{ 0, 1 };
  /// For the colours, or only for isolines.
  bool Smooth = false;

  auto Tied() const { return std::tie(Ranges, Slices, Condition, Array, Values, Smooth); }
};

vtkOutcropReservoirMapper& reservoirMapperOf(vtkActor* actor)
{
  return *static_cast<vtkOutcropReservoirMapper*>(actor->GetMapper());
}

/// A part that cannot be applied is left out, with a complaint.
CellFilter filterOf(const FilterSettings& settings, const MeshBlocks& input, CellTester& tester,
  const CellTester::Shapes& shapes, std::vector<std::string>& complaints, const Progress& progress)
{
  CellFilter filter;
  filter.hosts = gridHostsOf(*input.blocks[0].data);
  filter.ranges = settings.Ranges;
  for (int axis = 0; axis < 3; ++axis)
  {
    try
    {
      filter.slices[axis] = SliceList(settings.Slices[axis]);
    }
    catch (const Error& error)
    {
      complaints.push_back(
        std::string("The ") + "IJK"[axis] + " slices are ignored: " + error.what());
    }
  }
  const ArrayChoice array{ settings.Array, vtkDataObject::FIELD_ASSOCIATION_CELLS };
  if (array.isNumericIn(input))
  {
    filter.kept = cellsInRange(input, array, settings.Values[0], settings.Values[1]);
    if (settings.Values == FilterSettings().Values && isOnlyRank() &&
      std::count(filter.kept.begin(), filter.kept.end(), 1) == 0)
    {
      complaints.push_back("No cell has " + settings.Array + " from 0 to 1. Set the Filter Range.");
    }
  }
  else if (!settings.Array.empty())
  {
    complaints.push_back(
      "The value filter is ignored: there is no numeric cell array " + settings.Array + ".");
  }
  try
  {
    if (!settings.Condition.empty())
    {
      Buffer<std::uint8_t> holds =
        tester.cellsMeeting(settings.Condition, input, shapes, complaints, progress);
      std::transform(
        filter.kept.begin(), filter.kept.end(), holds.begin(), holds.begin(), std::logical_and());
      filter.kept = std::move(holds);
    }
  }
  catch (const Error& error)
  {
    complaints.push_back(std::string("The filter is ignored. ") + error.what());
  }
  return filter;
}

GridTopology topologyOf(const MeshBlocks& blocks, const IndexNames& names, const Progress& progress)
{
  if (const ReservoirCells cells(blocks, names, true); cells.hasGhosts())
  {
    try
    {
      return { cells, progress };
    }
    catch (const Error&)
    {
      // Where pieces have been put together, a ghost has the place of the cell that it copies.
    }
  }
  return { ReservoirCells(blocks, names), progress };
}

} // namespace

struct vtkOutcropReservoirRepresentation::Settings
{
  vtkOutcropReservoirMapper::Style Style{ { "I", "J", "K" } };
  FilterSettings Filter;
  bool Smooth = false;
  bool ShowsDate = false;
  Vec3 TextColor{ 1, 1, 1 };

  DateLabel Date;
  OverlayLayer TernaryLegend{ OverlayLayer::Rank::Legends,
    [this](Canvas& canvas) { paintTernaryLegend(canvas, this->TextColor); } };
};

struct vtkOutcropReservoirRepresentation::State
{
  GeometryHash Hash;
  /// What a topology was last sought for, whatever came of it.
  std::optional<std::uint64_t> TriedGeometry;
  IndexNames TriedNames;
  std::shared_ptr<const GridTopology> Topology;
  /// What a scene was last sought for, with this topology and these values.
  std::optional<FilterSettings> TriedFilter;
  CellTester Tester;
  /// The second input, and what all processes have of it.
  vtkSmartPointer<vtkDataObject> OwnShapes;
  CellTester::Shapes Shapes;
};

vtkStandardNewMacro(vtkOutcropReservoirRepresentation);

vtkOutcropReservoirRepresentation::vtkOutcropReservoirRepresentation()
  : Chosen(std::make_unique<Settings>())
  , Prepared(std::make_unique<State>())
{
  this->SetNumberOfInputPorts(2);
  this->GetActor()->SetMapper(vtkNew<vtkOutcropReservoirMapper>());
}

vtkOutcropReservoirRepresentation::~vtkOutcropReservoirRepresentation() = default;

void vtkOutcropReservoirRepresentation::Prepare(bool hasNewBlocks)
{
  if (!this->GetShownInput(0))
  {
    this->Release();
    return;
  }
  State& state = *this->Prepared;
  vtkOutcropReservoirMapper& mapper = reservoirMapperOf(this->GetActor());
  vtkOutcropReservoirMapper::Style style = this->Chosen->Style;
  FilterSettings& filter = this->Chosen->Filter;
  filter.Smooth = this->Chosen->Smooth || mapper.GetColorSettings().isolines.areWanted();
  if (isOnAnyRank(state.OwnShapes != this->GetShownInput(1)))
  {
    state.OwnShapes = this->GetShownInput(1);
    state.Shapes = fromAllRanks(state.OwnShapes);
    state.TriedFilter.reset();
  }
  if (hasNewBlocks || state.TriedNames != style.IndexArrays)
  {
    this->PrepareTopology();
  }
  if (state.Topology &&
    (!state.TriedFilter || state.TriedFilter->Tied() != filter.Tied() ||
      (hasNewBlocks && !(filter.Array.empty() && filter.Condition.empty()))))
  {
    this->PrepareScene();
  }

  if (style.Ternary && !hasSaturations(mapper.GetBlocks()))
  {
    style.Ternary = false;
    if (state.Topology && this->ShouldHaveCells())
    {
      this->WarnOnce("Ternary colours need a cell array SOIL, SWAT or SGAS.");
    }
  }
  style.Smooth = this->Chosen->Smooth;
  mapper.SetStyle(style);
  mapper.GetColorSettings().blendsCells = filter.Smooth;
}

void vtkOutcropReservoirRepresentation::PrepareTopology()
{
  State& state = *this->Prepared;
  vtkOutcropReservoirMapper& mapper = reservoirMapperOf(this->GetActor());
  const MeshBlocks& blocks = mapper.GetBlocks();
  const IndexNames& names = this->Chosen->Style.IndexArrays;
  const std::uint64_t geometry = state.Hash.of(blocks, indexArrays(blocks, names));
  state.TriedNames = names;
  if (state.TriedGeometry == geometry)
  {
    return;
  }
  state.TriedGeometry = geometry;
  state.TriedFilter.reset();
  state.Topology.reset();
  mapper.SetScene(nullptr);
  if (blocks.cellCount == 0)
  {
    if (this->ShouldHaveCells())
    {
      this->WarnOnce("Reservoir has nothing to show: the input has no cells.");
    }
    return;
  }
  this->RunWithProgress("Reservoir",
    [&](const outcrop::Progress& progress)
    {
      try
      {
        state.Topology =
          sharedResult<GridTopology>(geometry, [&] { return topologyOf(blocks, names, progress); });
      }
      catch (const Error& error)
      {
        throw Error(error.what() + std::string(" Cross Section takes any mesh of 3D cells."));
      }
    });
}

void vtkOutcropReservoirRepresentation::PrepareScene()
{
  State& state = *this->Prepared;
  vtkOutcropReservoirMapper& mapper = reservoirMapperOf(this->GetActor());
  const FilterSettings& filter = this->Chosen->Filter;
  state.TriedFilter = filter;
  std::vector<std::string> complaints;
  this->RunWithProgress("Reservoir",
    [&](const outcrop::Progress& progress)
    {
      const GridTopology& topology = *state.Topology;
      CellMask shown = shownCells(topology.index(),
        filterOf(filter, mapper.GetBlocks(), state.Tester, state.Shapes, complaints,
          progress.part(0, 0.3)));
      const ReservoirScene* old = mapper.GetScene();
      if (old && old->shown == shown && old->skin.isSmooth == filter.Smooth)
      {
        return;
      }
      mapper.SetScene(nullptr);
      const ReservoirCells cells(mapper.GetBlocks(), this->Chosen->Style.IndexArrays);
      mapper.SetScene(ReservoirScene::build(
        cells, state.Topology, std::move(shown), filter.Smooth, true, progress.part(0.3, 1)));
      ++this->ReservoirBuilds;
    });
  for (const std::string& complaint : complaints)
  {
    this->WarnOnce(complaint);
  }
}

void vtkOutcropReservoirRepresentation::Release()
{
  reservoirMapperOf(this->GetActor()).SetScene(nullptr);
  *this->Prepared = {};
  this->Chosen->Date.hide();
  this->Chosen->TernaryLegend.showIn(nullptr);
}

void vtkOutcropReservoirRepresentation::PrepareFrame()
{
  Settings& chosen = *this->Chosen;
  const MeshBlocks& blocks = this->GetMapper()->GetBlocks();
  chosen.Date.setColor(chosen.TextColor);
  chosen.Date.show(chosen.ShowsDate ? this->GetShownInput(0) : nullptr, blocks, this->GetView());
  chosen.TernaryLegend.showIn(
    chosen.Style.Ternary && hasSaturations(blocks) ? overlayRendererOf(this->GetView()) : nullptr);
}

void vtkOutcropReservoirRepresentation::SetReservoirLineContrast(bool hasContrast)
{
  this->Chosen->Style.LineContrast = hasContrast;
}

void vtkOutcropReservoirRepresentation::SetReservoirDate(bool isShown)
{
  this->Chosen->ShowsDate = isShown;
}

void vtkOutcropReservoirRepresentation::SetReservoirPixelError(double pixels)
{
  this->Chosen->Style.PixelError = pixels > 0 ? std::min(pixels, 1e4) : 0;
}

void vtkOutcropReservoirRepresentation::SetReservoirInteractiveTriangles(int count)
{
  this->Chosen->Style.InteractiveTriangles = std::max(count, 0);
}

void vtkOutcropReservoirRepresentation::SetReservoirWireframe(int mode)
{
  this->GetActor()->GetProperty()->SetEdgeVisibility(mode != 0);
  this->Chosen->Style.FaultsOnly = mode == 2;
}

void vtkOutcropReservoirRepresentation::SetReservoirSmoothing(bool smooth)
{
  this->Chosen->Smooth = smooth;
}

void vtkOutcropReservoirRepresentation::SetReservoirTernary(bool ternary)
{
  this->Chosen->Style.Ternary = ternary;
}

void vtkOutcropReservoirRepresentation::SetReservoirLegendColor(
  double red, double green, double blue)
{
  this->Chosen->TextColor = { red, green, blue };
}

void vtkOutcropReservoirRepresentation::SetIndexArray(int axis, const char* name)
{
  this->Chosen->Style.IndexArrays[axis] = name ? name : "";
}

void vtkOutcropReservoirRepresentation::SetRange(int axis, int first, int last)
{
  this->Chosen->Filter.Ranges[axis] = { first, last };
}

void vtkOutcropReservoirRepresentation::SetSlices(int axis, const char* list)
{
  this->Chosen->Filter.Slices[axis] = list ? list : "";
}

void vtkOutcropReservoirRepresentation::SetReservoirFilter(const char* condition)
{
  this->Chosen->Filter.Condition = condition ? condition : "";
}

void vtkOutcropReservoirRepresentation::SetReservoirFilterArray(const char* name)
{
  this->Chosen->Filter.Array = name && std::string(name) != "None" ? name : "";
}

void vtkOutcropReservoirRepresentation::SetReservoirFilterRange(double low, double high)
{
  this->Chosen->Filter.Values = { low, high };
}

double vtkOutcropReservoirRepresentation::GetReservoirTriangles()
{
  return static_cast<double>(reservoirMapperOf(this->GetActor()).GetTrianglesDrawn());
}

double vtkOutcropReservoirRepresentation::GetReservoirGpuBytes()
{
  return static_cast<double>(reservoirMapperOf(this->GetActor()).GetGpuBytes());
}
