#include "Filters/Sections/LocatedMesh.h"

#include "Core/Common/Hash.h"
#include "Filters/Common/SharedResult.h"
#include "Filters/Sections/MeshConversion.h"

namespace outcrop::sections
{
namespace
{

LocatedMesh locateCells(
  const MeshBlocks& input, LocatorKind kind, const SectionPlanes* only, const Progress& progress)
{
  VolumeMesh mesh = toVolumeMesh(input, only, progress.part(0, 0.15));
  CellLocator locator(mesh, { kind }, progress.part(0.15, 1));
  return { std::move(locator), std::move(mesh.added) };
}

std::uint64_t keyOfLocator(std::uint64_t geometry, LocatorKind kind)
{
  return combineHash(geometry, static_cast<std::uint64_t>(kind));
}

} // namespace

std::shared_ptr<const LocatedMesh> locateMesh(
  const MeshBlocks& input, std::uint64_t geometry, LocatorKind kind, const Progress& progress)
{
  return sharedResult<LocatedMesh>(
    keyOfLocator(geometry, kind), [&] { return locateCells(input, kind, nullptr, progress); });
}

std::shared_ptr<const LocatedMesh> locateAtPlanes(const MeshBlocks& input, std::uint64_t geometry,
  LocatorKind kind, const SectionPlanes& planes, const Progress& progress)
{
  if (!hasManyPolyhedra(input) || resultInUse<LocatedMesh>(keyOfLocator(geometry, kind)))
  {
    return nullptr;
  }
  auto mesh = std::make_shared<const LocatedMesh>(locateCells(input, kind, &planes, progress));
  return mesh->locator.pieces().size() > 0 ? mesh : nullptr;
}

} // namespace outcrop::sections
