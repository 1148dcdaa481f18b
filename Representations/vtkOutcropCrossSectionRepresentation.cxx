#include "vtkOutcropCrossSectionRepresentation.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Filters/GeometryHash.h"
#include "Filters/SurfaceConversion.h"
#include "Representations/Lighting.h"
#include "Representations/vtkOutcropCrossSectionMapper.h"

#include <vtkActor.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>
#include <vtkPVPlane.h>
#include <vtkPVView.h>
#include <vtkProperty.h>
#include <vtkTransform.h>

using namespace outcrop;

struct vtkOutcropCrossSectionRepresentation::State
{
  GeometryHash Hash;
  std::uint64_t Geometry = 0;
  /// The geometry and the kind that a locator was last sought for, whatever came of it.
  std::optional<std::pair<std::uint64_t, LocatorKind>> Tried;

  /// What the surface was made from, which may be null.
  std::optional<vtkSmartPointer<vtkDataObject>> SurfaceInput;
  PlacedSurface Surface;
};

namespace
{

vtkOutcropCrossSectionMapper& mapperOf(vtkActor* actor)
{
  return *static_cast<vtkOutcropCrossSectionMapper*>(actor->GetMapper());
}

const char* nameOf(LocatorKind kind)
{
  return std::array{ "Automatic", "Uniform", "Two-Level", "Centroid" }[static_cast<int>(kind)];
}

/// Each process has a part of the mesh, and needs all of the surface.
SectionSurface wholeSurface(vtkDataObject* input)
{
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  if (!input || !controller || controller->GetNumberOfProcesses() == 1)
  {
    return toSectionSurface({ input });
  }
  std::vector<vtkSmartPointer<vtkDataObject>> parts;
  controller->AllGather(input, parts);
  return toSectionSurface({ parts.begin(), parts.end() });
}

SectionPlanes planesOf(vtkPlane* plane, std::vector<double> offsets, Vec3 centre)
{
  if (offsets.empty())
  {
    offsets = { 0 };
  }
  if (!plane)
  {
    return { centre, { 1, 0, 0 }, offsets };
  }
  const Vec3 normal = toVec3(plane->GetNormal());
  auto* pushed = vtkPVPlane::SafeDownCast(plane);
  return { toVec3(plane->GetOrigin()) + normal * (pushed ? pushed->GetOffset() : 0), normal,
    offsets };
}

/// In the order of the Transform panel.
Matrix placement(Vec3 centre, Vec3 position, Vec3 rotation, Vec3 scale)
{
  vtkNew<vtkTransform> turn;
  turn->RotateZ(rotation.z);
  turn->RotateX(rotation.x);
  turn->RotateY(rotation.y);
  return Matrix::translation(centre + position) * Matrix::from(turn->GetMatrix()) *
    Matrix::scaling(scale) * Matrix::translation(-centre);
}

} // namespace

vtkStandardNewMacro(vtkOutcropCrossSectionRepresentation);

vtkOutcropCrossSectionRepresentation::vtkOutcropCrossSectionRepresentation()
  : Prepared(std::make_unique<State>())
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
  if (this->SectionShape == SURFACE)
  {
    this->PrepareSurface();
  }
  this->UpdateSection();
}

void vtkOutcropCrossSectionRepresentation::Release()
{
  mapperOf(this->GetActor()).SetMesh(nullptr);
  mapperOf(this->GetActor()).SetSection({});
  *this->Prepared = {};
}

void vtkOutcropCrossSectionRepresentation::PrepareMesh(bool hasNewBlocks)
{
  State& state = *this->Prepared;
  vtkOutcropCrossSectionMapper& mapper = mapperOf(this->GetActor());
  const MeshBlocks& blocks = mapper.GetBlocks();
  if (hasNewBlocks)
  {
    state.Geometry = state.Hash.of(blocks);
  }
  const auto kind = static_cast<LocatorKind>(this->SectionLocator);
  if (state.Tried == std::pair(state.Geometry, kind))
  {
    return;
  }
  state.Tried = { state.Geometry, kind };
  mapper.SetMesh(nullptr);

  std::shared_ptr<const LocatedMesh> mesh;
  if (!this->RunWithProgress("Cross Section",
        [&](const outcrop::Progress& progress)
        { mesh = locateMesh(blocks, state.Geometry, kind, progress); }))
  {
    return;
  }
  ++this->SectionLocatorBuilds;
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
          "of "
          "its bounds. Use Slice for surfaces.");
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
  state.Surface = {};
  try
  {
    auto surface = std::make_shared<const SectionSurface>(wholeSurface(input));
    if (surface->triangles.empty())
    {
      throw Error(input ? "The section surface has no polygons. Give lines a Tube or a Ribbon."
                        : "The section's shape is Surface, but no SectionSurface is chosen.");
    }
    state.Surface = { surface, boundsOf(surface->points), {} };
  }
  catch (const std::exception& error)
  {
    this->WarnOnce(error.what());
  }
}

void vtkOutcropCrossSectionRepresentation::UpdateSection()
{
  vtkOutcropCrossSectionMapper& mapper = mapperOf(this->GetActor());
  State& state = *this->Prepared;
  mapper.SetSection({});
  if (this->SectionShape == SURFACE && state.Surface.surface)
  {
    state.Surface.placement =
      placement(state.Surface.bounds.centre(), toVec3(this->SectionSurfacePosition),
        toVec3(this->SectionSurfaceRotation), toVec3(this->SectionSurfaceScale));
    mapper.SetSection(state.Surface);
  }
  else if (this->SectionShape == PLANES && mapper.GetMesh())
  {
    mapper.SetSection(planesOf(this->SectionPlane, this->SectionOffsets,
      mapper.GetMesh()->locator.pieces().bounds.centre()));
  }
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
  const LocatedMesh* mesh = mapperOf(this->GetActor()).GetMesh();
  return mesh ? nameOf(mesh->locator.grid().kind) : "";
}

double vtkOutcropCrossSectionRepresentation::GetSectionGpuBytes()
{
  return static_cast<double>(mapperOf(this->GetActor()).GetGpuBytes());
}
