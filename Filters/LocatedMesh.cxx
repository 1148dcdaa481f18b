#include "Filters/LocatedMesh.h"

#include "Core/Common/Hash.h"
#include "Filters/MeshConversion.h"
#include "Filters/SharedResult.h"

namespace outcrop
{

std::shared_ptr<const LocatedMesh> locateMesh(
  const MeshBlocks& input, std::uint64_t geometry, LocatorKind kind, const Progress& progress)
{
  return sharedResult<LocatedMesh>(combineHash(geometry, static_cast<std::uint64_t>(kind)),
    [&]
    {
      VolumeMesh mesh = toVolumeMesh(input, progress.part(0, 0.15));
      CellLocator locator(mesh, { kind }, progress.part(0.15, 1));
      return LocatedMesh{ std::move(locator), std::move(mesh.added) };
    });
}

} // namespace outcrop
