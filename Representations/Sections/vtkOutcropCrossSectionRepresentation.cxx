#include "Representations/Sections/vtkOutcropCrossSectionRepresentation.h"

#include "Core/Common/Failure.h"
#include "Core/Common/Hash.h"
#include "Core/Common/Text.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Sections/QuadConversion.h"
#include "Filters/Wireframe/MovingFaces.h"
#include "Representations/Reservoir/ReservoirLegends.h"
#include "Representations/Sections/Extremes.h"
#include "Representations/Sections/LayerLimit.h"
#include "Representations/Sections/Marks.h"
#include "Representations/Sections/MaterialFollower.h"
#include "Representations/Sections/SectionComposer.h"
#include "Representations/Sections/ThinCutter.h"
#include "Representations/Sections/vtkOutcropCrossSectionMapper.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkPVRenderView.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::sections;

struct vtkOutcropCrossSectionRepresentation::State
{
  GeometryHash Hash;
  GeometryKey Geometry{};
  /// What the indexer was last given, whatever came of it.
  std::optional<std::pair<std::uint64_t, SectionIndexer::Options>> Tried;
  /// Nothing if it has failed or was stopped.
  std::optional<SectionIndexer> Indexer;
  /// Of the section that it last kept up with.
  std::optional<std::uint64_t> ShapeKey;
  MaterialFollower Follower;
  ThinCutter Thin;
  /// Of this process, with what they were found for.
  Extremes OwnExtremes;
  std::optional<std::uint64_t> ExtremesKey;

  /// What the surface was made from, which may be null.
  std::optional<vtkSmartPointer<vtkDataObject>> SurfaceData;
  std::shared_ptr<const SurfaceInput> Surface;

  /// Of a cut-out, where the indexer's mesh has them.
  wireframe::MovingFaces FaceKeeper;
  std::shared_ptr<const wireframe::WireMesh> Faces;
  bool HasTriedFaces = false;
  bool HasMovedFaces = false;

  std::array<int, 2> LimitedK{ 0, 0 };
  std::shared_ptr<const Buffer<std::uint8_t>> LimitedCells;

  SectionComposer Composer;
  /// Of the last frame.
  SectionFault Fault;

  Box Bounds() const
  {
    Box bounds = this->Thin.bounds();
    bounds.add(this->Indexer ? this->Indexer->bounds() : Box());
    return this->Indexer ? bounds : Box();
  }
};

namespace
{

vtkOutcropCrossSectionMapper& sectionMapperOf(vtkActor* actor)
{
  return *static_cast<vtkOutcropCrossSectionMapper*>(actor->GetMapper());
}

const char* nameOf(LocatorKind kind)
{
  return std::array{ "Automatic", "Uniform", "Two-Level", "Centroid" }[static_cast<int>(kind)];
}

} // namespace

vtkStandardNewMacro(vtkOutcropCrossSectionRepresentation);

vtkOutcropCrossSectionRepresentation::vtkOutcropCrossSectionRepresentation()
  : Settings(std::make_unique<SectionSettings>())
  , Prepared(std::make_unique<State>())
  , Labels(std::make_unique<Marks>())
  , Date(std::make_unique<reservoir::DateLabel>())
  , ExtremeMarks(std::make_unique<Marks>(true))
{
  this->SetNumberOfInputPorts(2);
  this->GetActor()->SetMapper(vtkNew<vtkOutcropCrossSectionMapper>());
}

vtkOutcropCrossSectionRepresentation::~vtkOutcropCrossSectionRepresentation() = default;

void vtkOutcropCrossSectionRepresentation::PrepareFrame()
{
  this->UpdateSection();
  this->Date->show(this->SectionDate ? this->GetShownInput(0) : nullptr,
    this->GetMapper()->GetBlocks(), this->GetView());
}

void vtkOutcropCrossSectionRepresentation::Prepare(bool hasNewBlocks)
{
  if (!this->GetShownInput(0))
  {
    this->Release();
    return;
  }
  this->PrepareMesh(hasNewBlocks);
  this->PrepareLimits(hasNewBlocks);
  if (this->Settings->usesSurface())
  {
    this->PrepareSurface();
  }
  this->PrepareFaces();
  this->UpdateSection();
}

void vtkOutcropCrossSectionRepresentation::Release()
{
  sectionMapperOf(this->GetActor()).SetIndex({});
  sectionMapperOf(this->GetActor()).SetFaces(nullptr);
  sectionMapperOf(this->GetActor()).SetSection({});
  this->Labels->set({});
  this->Date->hide();
  this->ExtremeMarks->set({});
  *this->Prepared = {};
  this->Superclass::Release();
}

void vtkOutcropCrossSectionRepresentation::SetSectionMovesWithMaterial(bool moves)
{
  if (std::exchange(this->SectionMovesWithMaterial, moves) != moves)
  {
    this->ForgetBlocks();
  }
}

bool vtkOutcropCrossSectionRepresentation::FollowsMaterial() const
{
  return this->SectionMovesWithMaterial && this->GetDeformation();
}

void vtkOutcropCrossSectionRepresentation::PrepareMesh(bool hasNewBlocks)
{
  State& state = *this->Prepared;
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  const MeshBlocks& blocks =
    this->FollowsMaterial() ? this->GetRestingBlocks() : mapper.GetBlocks();
  if (hasNewBlocks)
  {
    state.Geometry = state.Hash.keyOf(blocks);
    state.HasMovedFaces = false;
  }
  SectionIndexer::Options options{ static_cast<LocatorKind>(this->SectionLocator),
    this->FollowsMaterial() || this->SectionExtremes };
  // The cells are cut by way of the lists of a locator.
  options.kind = options.needsPieces && options.kind == LocatorKind::Centroid
    ? LocatorKind::TwoLevel
    : options.kind;
  const std::pair wanted(state.Geometry.whole, options);
  if (std::exchange(state.Tried, wanted) == wanted)
  {
    if (hasNewBlocks && state.Indexer)
    {
      state.Indexer->setArrays(blocks);
    }
    return;
  }
  state.HasTriedFaces = false;
  state.ShapeKey.reset();
  mapper.SetIndex({});
  SectionIndexer& indexer = state.Indexer ? *state.Indexer : state.Indexer.emplace();
  const auto take = [&](const outcrop::Progress& progress)
  {
    indexer.setMesh(blocks, state.Geometry, options, progress);
    state.Thin.setMesh(blocks, state.Geometry);
  };
  if (!this->RunWithProgress("Cross Section", take))
  {
    state.Indexer.reset();
  }
  else if (indexer.isWhole())
  {
    this->TakeIndex();
  }
}

void vtkOutcropCrossSectionRepresentation::PrepareIndex(const Section& section)
{
  State& state = *this->Prepared;
  SectionIndexer& indexer = *state.Indexer;
  if (indexer.isWhole() || section.parts.empty())
  {
    return;
  }
  const auto catchUp = [&](const outcrop::Progress& progress)
  {
    std::vector<Polygon> polygons;
    for (const SectionPart& part : section.parts)
    {
      const std::vector<Polygon> own = sampledPolygons(part, indexer.bounds());
      polygons.insert(polygons.end(), own.begin(), own.end());
    }
    if (!indexer.keepsUpWith(std::move(polygons)))
    {
      sectionMapperOf(this->GetActor()).SetIndex({});
      indexer.catchUp(progress);
      this->TakeIndex();
    }
  };
  const std::uint64_t key = shapeKeyOf(section);
  if (std::exchange(state.ShapeKey, key) != key && !this->RunWithProgress("Cross Section", catchUp))
  {
    state.Indexer.reset();
  }
}

void vtkOutcropCrossSectionRepresentation::TakeIndex()
{
  const SectionIndexer& indexer = *this->Prepared->Indexer;
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  const auto& [mesh, grid] = indexer.index();
  ++this->SectionLocatorBuilds;
  if (mesh && mesh->locator.thinCells().count > 0)
  {
    // Each place of a section would give another count.
    this->WarnOnce(mesh->locator.thinCells().describe(), "thin cells");
  }
  if (grid ? !grid->bricks.empty() : mesh && mesh->locator.pieces().size() > 0)
  {
    mapper.SetIndex(indexer.index());
    const LocatorKind kind = this->Prepared->Tried->second.kind;
    if (kind != LocatorKind::Automatic && kind != mesh->locator.grid().kind)
    {
      this->WarnOnce(text("The cells differ too much in size for the ", nameOf(kind),
        " locator, so Cross Section uses the Two-Level one."));
    }
  }
  else if (indexer.isWhole() && this->Prepared->Thin.empty() && this->ShouldHaveCells())
  {
    this->WarnOnce(mapper.GetBlocks().cellCount == 0
        ? "Cross Section has nothing to show: the input has no cells."
        : "Cross Section has nothing to show: none of the input's 3D cells has a volume at the "
          "scale of its bounds.");
  }
}

void vtkOutcropCrossSectionRepresentation::PrepareSurface()
{
  State& state = *this->Prepared;
  const vtkSmartPointer<vtkDataObject> input = this->GetShownInput(1);
  if (std::exchange(state.SurfaceData, input) == input)
  {
    return;
  }
  state.Surface = nullptr;
  state.Composer.forgetCutout();
  const std::vector<Mark> marks = marksIn(input);
  this->Labels->set(marks);
  try
  {
    state.Surface = SurfaceInput::from(input, marks);
  }
  catch (...)
  {
    this->WarnOnce(describeFailure());
  }
}

void vtkOutcropCrossSectionRepresentation::PrepareFaces()
{
  State& state = *this->Prepared;
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  const bool isNeeded =
    (this->Settings->shape == SectionSettings::Shape::Cutout || this->SectionSkin) &&
    !state.Bounds().empty();
  if (isNeeded && state.HasTriedFaces && (state.HasMovedFaces || !this->FollowsMaterial()))
  {
    return;
  }
  const bool findsFaces = !std::exchange(state.HasTriedFaces, isNeeded);
  state.HasMovedFaces = isNeeded;
  mapper.SetFaces(nullptr);
  if (findsFaces || !isNeeded)
  {
    state.Composer.forgetCutout();
    state.Faces = nullptr;
  }
  if (!isNeeded)
  {
    state.FaceKeeper = {};
    return;
  }
  const bool follows = this->FollowsMaterial();
  const auto find = [&](const outcrop::Progress& progress)
  {
    if (findsFaces)
    {
      state.Faces = state.FaceKeeper.facesOf(
        follows ? this->GetRestingBlocks() : mapper.GetBlocks(), state.Geometry, progress);
    }
    mapper.SetFaces(follows && state.Faces ? wireframe::movedFaces(*state.Faces, mapper.GetBlocks())
                                           : state.Faces);
  };
  this->RunWithProgress("Cross Section", find);
}

void vtkOutcropCrossSectionRepresentation::PrepareLimits(bool hasNewBlocks)
{
  State& state = *this->Prepared;
  const std::array range = this->Settings->kRange;
  if (std::exchange(state.LimitedK, range) == range && !hasNewBlocks)
  {
    return;
  }
  state.LimitedCells = nullptr;
  try
  {
    state.LimitedCells = cellsInLayers(sectionMapperOf(this->GetActor()).GetBlocks(), range);
  }
  catch (...)
  {
    this->WarnOnce(describeFailure());
  }
}

void vtkOutcropCrossSectionRepresentation::UpdateSection()
{
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  State& state = *this->Prepared;
  this->Labels->showIn(nullptr);
  const Box bounds = state.Bounds();
  mapper.SetSection({ {}, {}, bounds });
  if (bounds.empty() || (this->Settings->usesSurface() && !state.Surface))
  {
    this->MarkExtremes({});
    return;
  }
  auto [section, fault, marksPose] =
    state.Composer.compose(*this->Settings, bounds, state.Faces.get(), state.Surface.get());
  if (fault.isNewsAfter(state.Fault))
  {
    this->WarnOnce(fault.message);
  }
  state.Fault = std::move(fault);
  if (marksPose)
  {
    this->Labels->showIn(this->SectionLabels ? this->GetView() : nullptr,
      Matrix::from(this->GetActor()->GetMatrix()) * *marksPose);
  }
  section.limits.cells = state.LimitedCells;
  section.hasSkin = this->SectionSkin && this->Settings->shape != SectionSettings::Shape::Cutout;
  this->PrepareIndex(section);
  state.Thin.addStrokes(section, bounds);
  this->MarkExtremes(section);
  if (state.Indexer && this->FollowsMaterial())
  {
    const auto follow = [&, &resting = section](const outcrop::Progress& /*progress*/)
    {
      resting = state.Follower.follow(std::exchange(resting, {}), state.Indexer->index().mesh,
        this->GetRestingBlocks(), *this->GetDeformation(), mapper.GetBlocks(), mapper.GetFaces());
    };
    this->RunWithProgress("Cross Section", follow);
  }
  if (state.Indexer)
  {
    mapper.SetSection(std::move(section));
  }
}

void vtkOutcropCrossSectionRepresentation::MarkExtremes(const Section& section)
{
  State& state = *this->Prepared;
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  if (!this->SectionExtremes || !state.Indexer)
  {
    state.OwnExtremes = {};
    state.ExtremesKey.reset();
  }
  else
  {
    const Coloring coloring(mapper.GetBlocks(), mapper.GetColorSettings());
    const std::array<double, 4> limits{ this->Settings->depthRange[0],
      this->Settings->depthRange[1], 1.0 * this->Settings->kRange[0],
      1.0 * this->Settings->kRange[1] };
    const std::uint64_t key = combineHash(combineHash(shapeKeyOf(section), coloring.valuesKey()),
      combineHash(mapper.GetBlocksVersion(), hashBytes(&limits, sizeof(limits))));
    const auto find = [&](const outcrop::Progress& /*progress*/)
    {
      state.OwnExtremes =
        Extremes::on(section, state.Indexer->index().mesh.get(), mapper.GetBlocks(), coloring);
    };
    if (std::exchange(state.ExtremesKey, key) != key)
    {
      this->RunWithProgress("Cross Section", find);
    }
  }
  const Extremes all = this->SectionExtremes ? state.OwnExtremes.overRanks() : Extremes();
  for (const auto& [place, numbers] :
    { std::pair(all.least, this->SectionMinimum), std::pair(all.most, this->SectionMaximum) })
  {
    std::copy_n(
      std::array{ place.value, place.point.x, place.point.y, place.point.z }.data(), 4, numbers);
  }
  const Box bounds = this->SectionExtremes ? overAllRanks(state.Bounds()) : Box();
  this->ExtremeMarks->set(all.marks(largest(bounds.size()) / 100));
  this->ExtremeMarks->showIn(
    this->SectionExtremes ? this->GetView() : nullptr, Matrix::from(this->GetActor()->GetMatrix()));
}

void vtkOutcropCrossSectionRepresentation::SetSectionLabelColor(
  double red, double green, double blue)
{
  this->Labels->setColor({ red, green, blue });
  this->Date->setColor({ red, green, blue });
  this->ExtremeMarks->setColor({ red, green, blue });
}

void vtkOutcropCrossSectionRepresentation::SetSectionLabelSize(int points)
{
  this->Labels->setFontSize(points);
  this->ExtremeMarks->setFontSize(points);
}

void vtkOutcropCrossSectionRepresentation::SetSectionWireframe(bool shown)
{
  this->GetActor()->GetProperty()->SetEdgeVisibility(shown);
}

const char* vtkOutcropCrossSectionRepresentation::GetSectionLocatorInUse()
{
  const std::optional<SectionIndexer>& indexer = this->Prepared->Indexer;
  const SectionIndex index =
    indexer && !indexer->bounds().empty() ? indexer->index() : SectionIndex();
  return index.mesh ? nameOf(index.mesh->locator.grid().kind) : index.grid ? "None" : "";
}

double vtkOutcropCrossSectionRepresentation::GetSectionGpuBytes()
{
  return static_cast<double>(sectionMapperOf(this->GetActor()).GetGpuBytes());
}
