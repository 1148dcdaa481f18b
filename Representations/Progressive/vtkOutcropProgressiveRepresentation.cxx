#include "Representations/Progressive/vtkOutcropProgressiveRepresentation.h"

#include "Core/Common/Hash.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/SharedResult.h"
#include "Filters/Progressive/HierarchyOffer.h"
#include "Representations/Progressive/vtkOutcropProgressiveMapper.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::progressive;

struct vtkOutcropProgressiveRepresentation::State
{
  GeometryHash Hash;
  /// The geometry that a hierarchy was last sought for, whatever came of it.
  std::optional<std::uint64_t> Tried;
  /// The key of the offer that came with it.
  std::uint64_t Offered = 0;
};

vtkStandardNewMacro(vtkOutcropProgressiveRepresentation);

vtkOutcropProgressiveRepresentation::vtkOutcropProgressiveRepresentation()
  : Prepared(std::make_unique<State>())
{
  this->GetActor()->SetMapper(this->Mapper);
}

vtkOutcropProgressiveRepresentation::~vtkOutcropProgressiveRepresentation() = default;

void vtkOutcropProgressiveRepresentation::Prepare(bool hasNewBlocks)
{
  if (!this->GetShownInput(0))
  {
    this->Release();
    return;
  }
  if (!hasNewBlocks)
  {
    return;
  }
  const MeshBlocks& blocks = this->Mapper->GetBlocks();
  const std::uint64_t geometry = this->Prepared->Hash.of(blocks);
  // A time step from the animation cache comes without its offer.
  const auto offer = findOffer(blocks);
  if (std::exchange(this->Prepared->Tried, geometry) == geometry &&
    (!offer || offer->key == this->Prepared->Offered))
  {
    if (RefinedSurface* surface = this->Mapper->GetSurface())
    {
      this->RunWithProgress("Progressive Mesh",
        [&](const outcrop::Progress& /*progress*/) { surface->takeValues(sameValuesOf(blocks)); });
    }
    return;
  }
  this->Prepared->Offered = offer ? offer->key : 0;
  this->Mapper->SetSurface(nullptr);

  const auto hierarchy = [&](const outcrop::Progress& progress)
  {
    if (auto offered = offer ? offer->upToOutput() : nullptr)
    {
      return offered;
    }
    ++this->ProgressiveBuilds;
    SimplifySettings settings = offer ? offer->settings : SimplifySettings();
    settings.keepsTexture = false;
    settings.options.isPiece = !isOnlyRank();
    return std::make_shared<const Simplified>(
      simplifyBlocks(blocks, settings.options, ArrayConstraints(blocks, settings), progress));
  };
  const auto build = [&](const outcrop::Progress& progress)
  {
    auto whole = sharedResult<RefinableMesh>(combineHash(geometry, this->Prepared->Offered),
      [&] { return RefinableMesh(hierarchy(progress.part(0, 0.8)), progress.part(0.8, 1)); });
    if (!whole->simplified->mesh.triangles.empty())
    {
      this->Mapper->SetSurface(
        std::make_unique<RefinedSurface>(std::move(whole), sameValuesOf(blocks)));
    }
    else if (this->ShouldHaveCells())
    {
      this->WarnOnce("Progressive Mesh has nothing to show: the input has no surface. It needs 2D "
                     "or 3D cells; use Surface for lines and points.");
    }
  };
  this->RunWithProgress("Progressive Mesh", build);
}

void vtkOutcropProgressiveRepresentation::Release()
{
  this->Mapper->SetSurface(nullptr);
  *this->Prepared = {};
}

void vtkOutcropProgressiveRepresentation::SetProgressiveRefinement(int criterion)
{
  this->Mapper->Options.isByRegion = criterion == 1;
}

void vtkOutcropProgressiveRepresentation::SetProgressivePixelError(double pixels)
{
  this->Mapper->Options.refinement.pixelError = pixels;
}

void vtkOutcropProgressiveRepresentation::SetProgressiveRegion(vtkSphere* sphere)
{
  this->Mapper->Options.region = sphere;
}

void vtkOutcropProgressiveRepresentation::SetProgressiveOutsideDetail(double fraction)
{
  this->Mapper->Options.outsideDetail = fraction;
}

void vtkOutcropProgressiveRepresentation::SetProgressiveTriangleBudget(int triangles)
{
  this->Mapper->Options.refinement.budget = std::max(triangles, 0);
}

void vtkOutcropProgressiveRepresentation::SetProgressiveColorTolerance(double share)
{
  this->Mapper->Options.colorTolerance = share;
}

void vtkOutcropProgressiveRepresentation::SetProgressiveGeomorphs(bool morphs)
{
  this->Mapper->Options.refinement.morphs = morphs;
}

void vtkOutcropProgressiveRepresentation::SetProgressiveWireframe(bool drawsEdges)
{
  this->Mapper->Options.drawsEdges = drawsEdges;
}

void vtkOutcropProgressiveRepresentation::SetProgressiveFrozen(bool isFrozen)
{
  this->Mapper->Options.isFrozen = isFrozen;
}

void vtkOutcropProgressiveRepresentation::SetInterpolation(int interpolation)
{
  this->GetActor()->GetProperty()->SetInterpolation(interpolation);
}

double vtkOutcropProgressiveRepresentation::GetProgressiveTrianglesDrawn()
{
  const RefinedSurface* surface = this->Mapper->GetSurface();
  return surface ? static_cast<double>(surface->drawn().triangles.size()) : 0;
}

double vtkOutcropProgressiveRepresentation::GetProgressiveMemoryBytes()
{
  const RefinedSurface* surface = this->Mapper->GetSurface();
  return surface ? static_cast<double>(surface->bytes()) : 0;
}

double vtkOutcropProgressiveRepresentation::GetProgressiveChanges()
{
  const RefinedSurface* surface = this->Mapper->GetSurface();
  return surface ? static_cast<double>(surface->state().changes()) : 0;
}

double vtkOutcropProgressiveRepresentation::GetProgressiveGpuBytes()
{
  return static_cast<double>(this->Mapper->GetGpuBytes());
}
