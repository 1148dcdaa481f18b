#include "Filters/Wireframe/MovingFaces.h"

#include "Core/Common/Parallel.h"
#include "Filters/Common/SelectedItems.h"
#include "Filters/Wireframe/FaceConversion.h"

namespace outcrop::wireframe
{

std::shared_ptr<const WireMesh> movedFaces(const WireMesh& faces, const MeshBlocks& input)
{
  Buffer<Vec3> positions(faces.points.size());
  const auto read = [&](std::uint32_t point) { return positionOf(input, point); };
  parallelFor(positions.size(),
    [&](std::size_t vertex) { positions[vertex] = faces.interpolated(vertex, read); });
  std::optional<WireMesh> moved = movedWireMesh(faces, positions);
  return moved ? std::make_shared<const WireMesh>(std::move(*moved)) : nullptr;
}

std::shared_ptr<const WireMesh> MovingFaces::facesOf(
  const MeshBlocks& input, GeometryKey key, const Progress& progress)
{
  if (faces_ && key.whole == key_.whole)
  {
    return faces_;
  }
  const bool hasMoved = faces_ && faces_->hasAllFaces && key.cells == key_.cells;
  faces_ = hasMoved ? movedFaces(*faces_, input) : nullptr;
  if (!faces_)
  {
    faces_ = sharedWireMesh(input, key.whole, progress);
    ++builds_;
  }
  key_ = key;
  return faces_;
}

} // namespace outcrop::wireframe
