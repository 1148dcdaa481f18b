#include "Representations/Sections/vtkOutcropCrossSectionRepresentation.h"

#include "Core/Common/Error.h"
#include "Core/Common/Failure.h"
#include "Core/Common/Hash.h"
#include "Core/Sections/Shapes/Fences.h"
#include "Core/Sections/Shapes/Misses.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Sections/QuadConversion.h"
#include "Filters/Sections/SurfaceConversion.h"
#include "Filters/Wireframe/FaceConversion.h"
#include "Representations/Sections/Cutout.h"
#include "Representations/Sections/Marks.h"
#include "Representations/Sections/SectionShapes.h"
#include "Representations/Sections/vtkOutcropCrossSectionMapper.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkPVBox.h>
#include <vtkPVCylinder.h>
#include <vtkPVRenderView.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkPolyLineSource.h>
#include <vtkProperty.h>
#include <vtkSphere.h>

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
  std::optional<vtkSmartPointer<vtkDataObject>> SurfaceInput;
  std::shared_ptr<const SectionSurface> Surface;
  Box SurfaceBounds;
  Box SampledBounds;
  Box MarkedBounds;
  /// How to draw it while it is not moved, if it samples the mesh where it is.
  std::optional<SectionPart> SurfaceInPlace;

  bool HasTriedFaces = false;
  /// The rest and the piece, and what they were made from.
  std::array<std::optional<SectionPart>, 2> Cutout;
  std::uint64_t CutoutKey = 0;

  std::array<int, 2> LimitedK{ 0, 0 };
  std::shared_ptr<const Buffer<std::uint8_t>> LimitedCells;

  /// What is wrong with the section, if anything.
  std::string Fault;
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

std::uint64_t timeOf(vtkObject* object)
{
  return object ? object->GetMTime() : 0;
}

Box posedBox(const Matrix& pose, const Box& box)
{
  Box posed;
  for (int corner = 0; corner < 8 && !box.empty(); ++corner)
  {
    posed.add(pose.point(box.corner(corner)));
  }
  return posed;
}

} // namespace

vtkStandardNewMacro(vtkOutcropCrossSectionRepresentation);

vtkOutcropCrossSectionRepresentation::vtkOutcropCrossSectionRepresentation()
  : Prepared(std::make_unique<State>())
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
  if (this->UsesSurface())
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
  const bool hasPlanes = this->SectionShape == PLANES && this->SectionPlane &&
    std::isnormal(length(toVec3(this->SectionPlane->GetNormal())));
  return hasPlanes ? std::optional(planesOf(this->SectionPlane, this->SectionOffsets, {}))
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
  if (state.SurfaceInput == input)
  {
    return;
  }
  state.SurfaceInput = input;
  state.Surface = nullptr;
  state.SurfaceInPlace.reset();
  state.CutoutKey = 0;
  const std::vector<Mark> marks = marksIn(input);
  this->Labels->set(marks);
  try
  {
    // Each process has a part of the mesh, and needs all of the surface.
    const auto parts = fromAllRanks(input);
    state.Surface =
      std::make_shared<const SectionSurface>(toSectionSurface({ parts.begin(), parts.end() }));
  }
  catch (...)
  {
    this->WarnOnce(describeFailure());
    return;
  }
  const SectionSurface& surface = *state.Surface;
  if (surface.triangles.empty())
  {
    // A section filter that has nothing to give has said why.
    auto* data = vtkDataSet::SafeDownCast(input);
    if (!data || !data->GetPointData()->HasArray("CutCoordinates") || data->GetNumberOfCells() > 0)
    {
      this->WarnOnce(input ? "The section surface has no polygons. Give lines to the Fence filter."
                           : "The section's shape is Surface, but no SectionSurface is chosen.");
    }
    state.Surface = nullptr;
    return;
  }
  state.SurfaceBounds = state.MarkedBounds = boundsOf(surface.points);
  state.SampledBounds = boundsOf(surface.samples());
  for (const Mark& mark : marks)
  {
    state.MarkedBounds.add(boundsOf(mark.points));
  }
  if (surface.cutCoordinates.empty())
  {
    state.SurfaceInPlace = surfacePart(state.Surface);
  }
  else if (surface.points == surface.cutCoordinates)
  {
    state.SurfaceInPlace = surfacePart(std::make_shared<const SectionSurface>(
      SectionSurface{ surface.points, {}, surface.normals, surface.triangles }));
  }
}

void vtkOutcropCrossSectionRepresentation::PrepareFaces()
{
  State& state = *this->Prepared;
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  const bool isNeeded = this->SectionShape == CUTOUT && mapper.GetMesh();
  if (isNeeded && state.HasTriedFaces)
  {
    return;
  }
  state.HasTriedFaces = isNeeded;
  state.Cutout = {};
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
  const std::array range{ this->SectionKRange[0], this->SectionKRange[1] };
  if (std::exchange(state.LimitedK, range) == range && !hasNewBlocks)
  {
    return;
  }
  state.LimitedCells = nullptr;
  const MeshBlocks& blocks = sectionMapperOf(this->GetActor()).GetBlocks();
  const ArrayChoice layers{ "K", vtkDataObject::FIELD_ASSOCIATION_CELLS };
  if ((range[0] <= 0 && range[1] <= 0) || blocks.cellCount == 0)
  {
    return;
  }
  if (!layers.isNumericIn(blocks))
  {
    this->WarnOnce("SectionKRange has no effect: the mesh has no cell array K.");
    return;
  }
  const double last = range[1] > 0 ? range[1] : INFINITY;
  state.LimitedCells = std::make_shared<const Buffer<std::uint8_t>>(cellsInRange(
    blocks, layers, std::min<double>(range[0], last), std::max<double>(range[0], last)));
}

bool vtkOutcropCrossSectionRepresentation::UsesSurface() const
{
  return this->SectionShape == SURFACE ||
    (this->SectionShape == CUTOUT && this->SectionCutoutShape == CUTOUT_SURFACE);
}

void vtkOutcropCrossSectionRepresentation::UpdateSection()
{
  vtkOutcropCrossSectionMapper& mapper = sectionMapperOf(this->GetActor());
  State& state = *this->Prepared;
  this->Labels->place({}, false);
  mapper.SetSection({});
  if (!mapper.GetMesh() || (this->UsesSurface() && !state.Surface))
  {
    return;
  }
  const Box& mesh = mapper.GetMesh()->locator.pieces().bounds;
  Section section;
  const std::string earlier = std::exchange(state.Fault, {});
  section.limits.cells = state.LimitedCells;
  if (const auto [top, bottom] =
        std::minmax(this->SectionDepthRange[0], this->SectionDepthRange[1]);
      top < bottom)
  {
    section.limits.heights = { -bottom, -top };
    if (isOnlyRank() && (-bottom > mesh.high.z || -top < mesh.low.z))
    {
      state.Fault = text("SectionDepthRange, ", top, " to ", bottom, ", misses the mesh, which is ",
        "from depth ", -mesh.high.z, " to ", -mesh.low.z, ". Depth is minus z.");
    }
  }
  try
  {
    switch (this->SectionShape)
    {
      case SURFACE:
        this->AddSurface(section);
        break;
      case FENCE:
        this->AddFence(section);
        break;
      case BOX:
        section.parts = { { polygonsOf(volumeOf(this->SectionBox, mesh).walls) } };
        break;
      case CUTOUT:
        this->AddCutout(section);
        break;
      default:
        section.parts = { { planesOf(this->SectionPlane, this->SectionOffsets, mesh) } };
    }
  }
  catch (...)
  {
    state.Fault = describeFailure();
  }
  // While a handle is dragged, only the numbers change.
  const auto kind = [](const std::string& fault)
  { return fault.substr(0, fault.find_first_of("-0123456789")); };
  if (!state.Fault.empty() && kind(state.Fault) != kind(earlier))
  {
    this->WarnOnce(state.Fault);
  }
  mapper.SetSection(std::move(section));
}

void vtkOutcropCrossSectionRepresentation::AddFence(Section& section)
{
  const Box& mesh = sectionMapperOf(this->GetActor()).GetMesh()->locator.pieces().bounds;
  const std::vector<Vec3> points = pointsOf(this->SectionFence, mesh);
  const std::vector<Polygon> panels = fencePanels(points, mesh);
  section.parts = { { panels } };
  const auto misses = [&](const Polygon& panel) { return clipToBox(panel, mesh).empty(); };
  if (panels.empty())
  {
    throw Error(text("A fence needs two points that differ in x or y, but SectionFence has ",
      points.size() < 2 ? (points.empty() ? "none. " : "only one point. ")
                        : "only repeated points. ",
      bothBoxes("fence", boundsOf(points), mesh)));
  }
  if (isOnlyRank() && std::all_of(panels.begin(), panels.end(), misses))
  {
    throw Error("The fence misses the mesh. " + whyItMisses("fence", boundsOf(points), mesh));
  }
  if (panels.size() + 1 < points.size())
  {
    throw Error("The fence has repeated points, which give no panel. " +
      bothBoxes("fence", boundsOf(points), mesh));
  }
}

void vtkOutcropCrossSectionRepresentation::AddSurface(Section& section)
{
  const State& state = *this->Prepared;
  const Box& mesh = sectionMapperOf(this->GetActor()).GetMesh()->locator.pieces().bounds;
  const Matrix moved = poseOf(state.SurfaceBounds.centre(), toVec3(this->SectionSurfacePosition),
    toVec3(this->SectionSurfaceRotation), toVec3(this->SectionSurfaceScale));
  const bool isInPlace = state.SurfaceInPlace && moved.elements == Matrix().elements;
  section.parts = { isInPlace ? *state.SurfaceInPlace
                              : SectionPart{ PosedSurface{ state.Surface, moved } } };
  this->Labels->place(Matrix::from(this->GetActor()->GetMatrix()) * moved, this->SectionLabels);

  // Only a surface that samples elsewhere can show outside the mesh.
  const bool samplesElsewhere = !state.Surface->cutCoordinates.empty();
  section.bounds = samplesElsewhere ? posedBox(moved, state.MarkedBounds) : Box();
  const Box sampled = samplesElsewhere ? state.SampledBounds : posedBox(moved, state.SampledBounds);
  if (isOnlyRank() && !sampled.touches(mesh))
  {
    throw Error("The section surface misses the mesh. " + whyItMisses("surface", sampled, mesh));
  }
}

void vtkOutcropCrossSectionRepresentation::AddCutout(Section& section)
{
  State& state = *this->Prepared;
  const wireframe::WireMesh* faces = sectionMapperOf(this->GetActor()).GetFaces();
  if (!faces)
  {
    return;
  }
  const Matrix moved = poseOf(state.SurfaceBounds.centre(), toVec3(this->SectionSurfacePosition),
    toVec3(this->SectionSurfaceRotation), toVec3(this->SectionSurfaceScale));
  const auto volume = [&]
  {
    switch (this->SectionCutoutShape)
    {
      case CUTOUT_SPHERE:
        return volumeOf(this->SectionSphere, faces->bounds);
      case CUTOUT_CYLINDER:
        return volumeOf(this->SectionCylinder, faces->bounds);
      case CUTOUT_SURFACE:
        return volumeOf(*state.Surface, moved);
      default:
        return volumeOf(this->SectionBox, faces->bounds);
    }
  };
  const std::array<std::uint64_t, 4> times{ timeOf(this->SectionBox), timeOf(this->SectionSphere),
    timeOf(this->SectionCylinder), static_cast<std::uint64_t>(this->SectionCutoutShape) };
  const std::uint64_t key =
    combineHash(hashBytes(times.data(), sizeof(times)), hashBytes(&moved, sizeof(moved)));
  if (std::exchange(state.CutoutKey, key) != key)
  {
    state.Cutout = {};
  }
  for (const int which : { REST, PIECE })
  {
    if (this->SectionCutoutPart == which || this->SectionCutoutPart == BOTH)
    {
      std::optional<SectionPart>& part = state.Cutout[which];
      section.parts.push_back(
        part ? *part : part.emplace(cutoutPart(volume(), *faces, which == PIECE)));
      section.parts.back().shift = toVec3(this->SectionCutoutOffset) * (which == PIECE ? 1 : 0);
      section.bounds.add(posedBox(Matrix::translation(section.parts.back().shift), faces->bounds));
    }
  }
}

void vtkOutcropCrossSectionRepresentation::SetSectionFence(vtkPolyLineSource* line)
{
  this->SectionFence = line;
}

void vtkOutcropCrossSectionRepresentation::SetSectionBox(vtkPVBox* box)
{
  this->SectionBox = box;
}

void vtkOutcropCrossSectionRepresentation::SetSectionSphere(vtkSphere* sphere)
{
  this->SectionSphere = sphere;
}

void vtkOutcropCrossSectionRepresentation::SetSectionCylinder(vtkPVCylinder* cylinder)
{
  this->SectionCylinder = cylinder;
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

void vtkOutcropCrossSectionRepresentation::SetSectionPlane(vtkPlane* plane)
{
  this->SectionPlane = plane;
}

void vtkOutcropCrossSectionRepresentation::AddSectionOffset(double offset)
{
  this->SectionOffsets.push_back(offset);
}

void vtkOutcropCrossSectionRepresentation::RemoveAllSectionOffsets()
{
  this->SectionOffsets.clear();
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
