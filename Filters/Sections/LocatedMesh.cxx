#include "Filters/Sections/LocatedMesh.h"

#include "Core/Common/Hash.h"
#include "Filters/Common/SharedResult.h"
#include "Filters/Sections/MeshConversion.h"

namespace outcrop::sections
{
namespace
{

std::uint64_t keyOfLocator(std::uint64_t geometry, LocatorKind kind)
{
  return combineHash(geometry, static_cast<std::uint64_t>(kind));
}

} // namespace

void LocatedMesh::locate(const PiecePoint& found, Location& location) const
{
  locator.locate(found, location);
  std::vector<Weight>& weights = location.weights;
  for (std::size_t index = 0; index < weights.size() && added.size() > 0; ++index)
  {
    if (const Weight own = weights[index]; own.point >= firstAdded)
    {
      const std::size_t* ends = &added.starts[own.point - firstAdded];
      for (std::size_t term = ends[0]; term < ends[1]; ++term)
      {
        (term == ends[0] ? weights[index] : weights.emplace_back()) = { added.weights[term].point,
          own.weight * added.weights[term].weight };
      }
    }
  }
  for (std::size_t index = 0; points && index < weights.size(); ++index)
  {
    weights[index].point = (*points)[weights[index].point];
  }
}

std::shared_ptr<const LocatedMesh> locateMesh(
  const MeshBlocks& input, std::uint64_t geometry, LocatorKind kind, const Progress& progress)
{
  return sharedResult<LocatedMesh>(keyOfLocator(geometry, kind),
    [&]
    {
      VolumeMesh mesh = toVolumeMesh(input, progress.part(0, 0.15));
      CellLocator locator(mesh, { kind }, progress.part(0.15, 1));
      return LocatedMesh{ std::move(locator), std::move(mesh.added), {}, mesh.pieces.size(),
        input.pointCount };
    });
}

bool isLocated(std::uint64_t geometry, LocatorKind kind)
{
  return resultInUse<LocatedMesh>(keyOfLocator(geometry, kind)) != nullptr;
}

LocatedMesh locatePart(const MeshBlocks& input, const Buffer<CellId>& cells,
  const SectionRegion& region, const Box& bounds, double share, const Progress& progress)
{
  Buffer<PointId> points;
  VolumeMesh mesh = toVolumeMesh(input, cells, points, progress.part(0, 0.15));
  mesh.leftOut = bounds;
  if (mesh.pieces.size() > cells.size() || mesh.elements.size() > 0)
  {
    mesh.isWanted = region.piecesIn(mesh);
  }
  LocatorOptions options{ LocatorKind::TwoLevel };
  options.share = share;
  CellLocator locator(mesh, options, progress.part(0.15, 1));
  const std::size_t firstAdded = points.size();
  return { std::move(locator), std::move(mesh.added), std::move(points), mesh.pieces.size(),
    firstAdded };
}

} // namespace outcrop::sections
