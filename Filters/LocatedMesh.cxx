#include "Filters/LocatedMesh.h"

#include "Filters/MeshConversion.h"

#include <map>
#include <mutex>

namespace outcrop
{

std::shared_ptr<const LocatedMesh> locateMesh(
  const MeshBlocks& input, std::uint64_t geometry, LocatorKind kind, const Progress& progress)
{
  static std::mutex guard;
  static std::map<std::pair<std::uint64_t, LocatorKind>, std::weak_ptr<const LocatedMesh>> inUse;
  {
    const std::lock_guard lock(guard);
    for (auto entry = inUse.begin(); entry != inUse.end();)
    {
      entry = entry->second.expired() ? inUse.erase(entry) : std::next(entry);
    }
    if (auto shared = inUse[{ geometry, kind }].lock())
    {
      return shared;
    }
  }

  VolumeMesh mesh = toVolumeMesh(input, progress.part(0, 0.15));
  CellLocator locator(mesh, { kind }, progress.part(0.15, 1));
  auto built =
    std::make_shared<const LocatedMesh>(LocatedMesh{ std::move(locator), std::move(mesh.added) });
  const std::lock_guard lock(guard);
  inUse[{ geometry, kind }] = built;
  return built;
}

} // namespace outcrop
