#include "Core/Sections/Locator/VolumeMesh.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Sections/Locator/Hulls.h"

#include <limits>

namespace outcrop::sections
{
namespace
{

std::string describeMesh(std::uint64_t points, std::uint64_t pieces)
{
  return "A mesh of " + std::to_string(pieces) + " cells and " + std::to_string(points) + " points";
}

curved::Elements joinElements(
  const VolumeMesh& mesh, std::vector<MeshPart>& parts, const std::vector<std::size_t>& firstPiece)
{
  curved::Elements all;
  for (std::size_t index = 0; index < parts.size(); ++index)
  {
    const MeshPart part = std::move(parts[index]);
    std::size_t next = 0;
    for (std::size_t own = 0; own < firstPiece[index + 1] - firstPiece[index]; ++own)
    {
      const Piece& piece = mesh.pieces[firstPiece[index] + own];
      next < part.curvedPieces.size() && part.curvedPieces[next] == own
        ? all.add(part.elements, next++)
        : all.add(curved::Basis::linear(piece.isTetrahedron), piece.corners.data());
    }
  }
  return all;
}

} // namespace

void MeshPart::addCurved(
  CellId cell, const curved::Basis& basis, const PointId* nodes, const double* rationalWeights)
{
  curvedPieces.push_back(pieces.size());
  pieces.push_back({ {}, cell, basis.isTetrahedron(), 0 });
  elements.add(basis, nodes, rationalWeights);
}

PointId MeshPart::addPoint(const std::vector<Weight>& weights)
{
  if (weights.size() == 1)
  {
    return weights[0].point;
  }
  added.add(weights);
  return firstAdded + static_cast<PointId>(added.size() - 1);
}

void requireNumbersForMesh(std::uint64_t points, std::uint64_t pieces)
{
  constexpr std::uint64_t most = std::numeric_limits<std::int32_t>::max() / 2;
  if (std::max(points, pieces) > most)
  {
    throw Error(describeMesh(points, pieces) + " is past the limit of " + std::to_string(most) +
      " of either.");
  }
}

void requireRoomForMesh(std::uint64_t points, std::uint64_t pieces)
{
  requireNumbersForMesh(points, pieces);
  // The peak is reached while the locator is built, with the mesh still in memory.
  requireMemory(40 * points + 200 * pieces, describeMesh(points, pieces));
}

VolumeMesh joinParts(Buffer<Vec3> points, std::vector<MeshPart> parts)
{
  const std::size_t inputPoints = points.size();
  std::vector<std::size_t> firstPiece{ 0 };
  std::vector<std::size_t> firstPoint{ 0 };
  std::vector<std::size_t> firstWeight{ 0 };
  for (const MeshPart& part : parts)
  {
    firstPiece.push_back(firstPiece.back() + part.pieces.size());
    firstPoint.push_back(firstPoint.back() + part.added.size());
    firstWeight.push_back(firstWeight.back() + part.added.weights.size());
  }
  requireRoomForMesh(inputPoints + firstPoint.back(), firstPiece.back());

  VolumeMesh mesh;
  mesh.points = std::move(points);
  mesh.points.resize(inputPoints + firstPoint.back());
  mesh.pieces.resize(firstPiece.back());
  mesh.added.starts.resize(firstPoint.back() + 1);
  mesh.added.weights.resize(firstWeight.back());
  parallelTasks(parts.size(),
    [&](std::size_t index)
    {
      MeshPart& part = parts[index];
      const auto shift = static_cast<PointId>(firstPoint[index]);
      std::transform(part.pieces.begin(), part.pieces.end(),
        mesh.pieces.begin() + firstPiece[index],
        [&](Piece piece)
        {
          for (PointId& corner : piece.corners)
          {
            corner += corner >= inputPoints ? shift : 0;
          }
          return piece;
        });

      const AddedPoints& added = part.added;
      std::copy(added.weights.begin(), added.weights.end(),
        mesh.added.weights.begin() + firstWeight[index]);
      for (std::size_t point = 0; point < added.size(); ++point)
      {
        mesh.points[inputPoints + shift + point] =
          added.sum(point, [&](PointId source) { return mesh.points[source]; });
        mesh.added.starts[shift + point + 1] = firstWeight[index] + added.starts[point + 1];
      }
      part.pieces = Buffer<Piece>();
      part.added = {};
    });
  if (std::any_of(
        parts.begin(), parts.end(), [](const MeshPart& part) { return part.elements.size() > 0; }))
  {
    mesh.elements = joinElements(mesh, parts, firstPiece);
    encloseCurvedCells(mesh);
  }
  return mesh;
}

} // namespace outcrop::sections
