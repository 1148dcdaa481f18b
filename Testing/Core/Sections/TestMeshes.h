#pragma once

#include "Core/Sections/Locator/VolumeMesh.h"

#include <functional>

namespace outcrop::testing
{

using namespace sections;

/// Gives the position of the grid's point (i, j, k).
using PointMap = std::function<Vec3(Vec3)>;

/// A grid of hexahedra, or of six tetrahedra around the diagonal of each.
inline VolumeMesh gridMesh(Vec3i cells, bool tetrahedra, const PointMap& place)
{
  VolumeMesh mesh;
  const Vec3i across = cells + Vec3i{ 1, 1, 1 };
  for (int id = 0; id < across.x * across.y * across.z; ++id)
  {
    const Vec3i at{ id % across.x, id / across.x % across.y, id / across.x / across.y };
    mesh.points.push_back(place(at.as<double>()));
    if (smallest(cells - at) == 0)
    {
      continue;
    }
    Piece box{ {}, static_cast<CellId>(mesh.pieces.size()), false, 0 };
    for (int corner = 0; corner < 8; ++corner)
    {
      box.corners[corner] =
        id + (corner & 1) + across.x * ((corner >> 1 & 1) + across.y * (corner >> 2));
    }
    if (!tetrahedra)
    {
      mesh.pieces.push_back(box);
      continue;
    }
    constexpr std::array<int, 7> ring{ 1, 3, 2, 6, 4, 5, 1 };
    for (int side = 0; side < 6; ++side)
    {
      const auto& ids = box.corners;
      mesh.pieces.push_back(Piece::tetrahedron(
        box.cell + side, { ids[0], ids[7], ids[ring[side]], ids[ring[side + 1]] }));
    }
  }
  return mesh;
}

/// The point of a piece at its own coordinates: barycentric or natural.
inline Vec3 pointIn(const VolumeMesh& mesh, const Piece& piece, Vec3 at)
{
  const auto corner = [&](int index) { return mesh.points[piece.corners[index]]; };
  if (piece.isTetrahedron)
  {
    return corner(0) + at.x * (corner(1) - corner(0)) + at.y * (corner(2) - corner(0)) +
      at.z * (corner(3) - corner(0));
  }
  const auto mix = [](Vec3 a, Vec3 b, double t) { return a + t * (b - a); };
  const auto face = [&](int first)
  {
    return mix(mix(corner(first), corner(first + 1), at.x),
      mix(corner(first + 2), corner(first + 3), at.x), at.y);
  };
  return mix(face(0), face(4), at.z);
}

} // namespace outcrop::testing
