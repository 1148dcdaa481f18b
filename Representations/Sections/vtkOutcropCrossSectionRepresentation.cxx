#include "Representations/Sections/vtkOutcropCrossSectionRepresentation.h"

#include "Core/Common/Failure.h"
#include "Core/Common/Text.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Sections/QuadConversion.h"
#include "Filters/Wireframe/FaceConversion.h"
#include "Representations/Sections/LayerLimit.h"
#include "Representations/Sections/Marks.h"
#include "Representations/Sections/SectionComposer.h"
#include "Representations/Sections/SectionShapes.h"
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
  std::uint64_t Geometry = 0;
  /// The geometry and the kind that a locator was last sought for, whatever came of it.
  std::optional<std::pair<std::uint64_t, LocatorKind>> Tried;
  /// Set while the locator has only the cells at these planes.
  std::optional<SectionPlanes> LocatedAt;

  /// What the surface was made from, which may be null.
  std::optional<vtkSmartPointer<vtkDataObject>> SurfaceData;
  std::shared_ptr<const SurfaceInput> Surface;
  bool HasTriedFaces = false;

  std::array<int, 2> LimitedK{ 0, 0 };
  std::shared_ptr<const Buffer<std::uint8_t>> LimitedCells;

  SectionComposer Composer;
  /// Of the last frame.
  SectionFault Fault;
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
{
  this->SetNumberOfInputPorts(2);
  this->GetActor()->SetMapper(vtkNew<vtkOutcropCrossSectionMapper>());
}

vtkOutcropCrossSectionRepresentation::~vtkOutcropCrossSectionRepresentation() = default;

int vtkOutcropCrossSectionRepresentation::ProcessViewRequest(
  vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo)
{
  // A plane can move between frames without an update of the view.
  if (request == vtkPVView::REQUEST_RENDER())
  {
    if (this->Prepared->LocatedAt)
    {
      this->PrepareMesh(false);
    }
    this->UpdateSection();
  }
  return this->Superclass::ProcessViewRequest(request, inInfo, outInfo);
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
  sectionMapperOf(this->GetActor()).SetMesh(nullptr);
  sectionMapperOf(this->GetActor()).SetFaces(nullptr);
  sectionMapperOf(this->GetActor()).SetSection({});
  this->Labels->set({});
  *this->Prepared = {};
}

bool vtkOutcropCrossSectionRepresentation::AddToView(vtkView* view)
{
  if (auto* renderView = vtkPVRenderView::SafeDownCast(view))
  {
    this->Labels->addTo(*renderView->GetRenderer());
  }
  return this->Superclass::AddToView(view);
}

bool vtkOutcropCrossSectionRepresentation::RemoveFromView(vtkView* view)
{
  if (auto* renderView = vtkPVRenderView::SafeDownCast(view))
  {
    this->Labels->removeFrom(*renderView->GetRenderer());
  }
  return this->Superclass::RemoveFromView(view);
}

void vtkOutcropCrossSectionRepresentation::PrepareMesh(bool hasNewBlocks)
{
  State& state = *this->Prepared;
  if (hasNewBlocks)
  {
    state.Geometry = state.Hash.of(sectionMapperOf(this->GetActor()).GetBlocks());
  }
  const auto kind = static_cast<LocatorKind>(this->SectionLocator);
  const std::pair wanted(state.Geometry, kind);
  if (std::exchange(state.Tried, wanted) != wanted)
  {
    state.HasTriedFaces = false;
    this->LocateMesh(true);
  }
  else if (state.LocatedAt && !(state.LocatedAt == this->GetChosenPlanes()))
  {
    this->LocateMesh(false);
  }
}

std::optional<SectionPlanes> vtkOutcropCrossSectionRepresentation::GetChosenPlanes() const
{
  const bool hasPlanes = this->Settings->shape == SectionSettings::Shape::Planes &&
    this->Settings->plane && std::isnormal(length(toVec3(this->Settings->plane->GetNormal())));
  return hasPlanes ? std::optional(planesOf(this->Settings->plane, this->Settings->offsets, {}))
                   : std::nullopt;
}

void vtkOutcropCrossSectionRepresentation::LocateMesh(bool mayBePartial)
{
  State& state = *this->Prepared;
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  const MeshBlocks& blocks = mapper.GetBlocks();
  const auto kind = static_cast<LocatorKind>(this->SectionLocator);
  mapper.SetMesh(nullptr);
  state.LocatedAt.reset();

  std::shared_ptr<const LocatedMesh> mesh;
  const auto locate = [&](const outcrop::Progress& progress)
  {
    const std::optional<SectionPlanes> planes =
      mayBePartial ? this->GetChosenPlanes() : std::nullopt;
    mesh = planes ? locateAtPlanes(blocks, state.Geometry, kind, *planes, progress) : nullptr;
    state.LocatedAt = mesh ? planes : std::nullopt;
    mesh = mesh ? mesh : locateMesh(blocks, state.Geometry, kind, progress);
  };
  if (!this->RunWithProgress("Cross Section", locate))
  {
    return;
  }
  ++this->SectionLocatorBuilds;
  if (const ThinCells& thin = mesh->locator.thinCells(); thin.count > 0)
  {
    this->WarnOnce(thin.describe());
  }
  if (mesh->locator.pieces().size() > 0)
  {
    mapper.SetMesh(mesh);
    if (kind != LocatorKind::Automatic && kind != mesh->locator.grid().kind)
    {
      this->WarnOnce(text("The cells differ too much in size for the ", nameOf(kind),
        " locator, so Cross Section uses the Two-Level one."));
    }
  }
  else if (this->ShouldHaveCells())
  {
    this->WarnOnce(blocks.cellCount == 0
        ? "Cross Section has nothing to show: the input has no cells."
        : "Cross Section needs 3D cells, but none of the input's cells has a volume at the scale "
          "of its bounds. Use Slice for surfaces.");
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
  const bool isNeeded = this->Settings->shape == SectionSettings::Shape::Cutout && mapper.GetMesh();
  if (isNeeded && state.HasTriedFaces)
  {
    return;
  }
  state.HasTriedFaces = isNeeded;
  state.Composer.forgetCutout();
  mapper.SetFaces(nullptr);
  if (isNeeded)
  {
    this->RunWithProgress("Cross Section",
      [&](const outcrop::Progress& progress) {
        mapper.SetFaces(wireframe::sharedWireMesh(mapper.GetBlocks(), state.Geometry, progress));
      });
  }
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
  this->Labels->place({}, false);
  mapper.SetSection({});
  if (!mapper.GetMesh() || (this->Settings->usesSurface() && !state.Surface))
  {
    return;
  }
  auto [section, fault, marksPose] = state.Composer.compose(*this->Settings,
    mapper.GetMesh()->locator.pieces().bounds, mapper.GetFaces(), state.Surface.get());
  if (fault.isNewsAfter(state.Fault))
  {
    this->WarnOnce(fault.message);
  }
  state.Fault = std::move(fault);
  if (marksPose)
  {
    this->Labels->place(
      Matrix::from(this->GetActor()->GetMatrix()) * *marksPose, this->SectionLabels);
  }
  section.limits.cells = state.LimitedCells;
  mapper.SetSection(std::move(section));
}

void vtkOutcropCrossSectionRepresentation::SetSectionLabelColor(
  double red, double green, double blue)
{
  this->Labels->setColor({ red, green, blue });
}

void vtkOutcropCrossSectionRepresentation::SetSectionLabelSize(int points)
{
  this->Labels->setFontSize(points);
}

void vtkOutcropCrossSectionRepresentation::SetSectionWireframe(bool shown)
{
  this->GetActor()->GetProperty()->SetEdgeVisibility(shown);
}

const char* vtkOutcropCrossSectionRepresentation::GetSectionLocatorInUse()
{
  const LocatedMesh* mesh = sectionMapperOf(this->GetActor()).GetMesh();
  return mesh ? nameOf(mesh->locator.grid().kind) : "";
}

double vtkOutcropCrossSectionRepresentation::GetSectionGpuBytes()
{
  return static_cast<double>(sectionMapperOf(this->GetActor()).GetGpuBytes());
}
