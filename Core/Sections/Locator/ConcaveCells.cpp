#include "Core/Sections/Locator/ConcaveCells.h"

#include "Core/Geometry/Polygon.h"

#include <optional>

namespace outcrop::sections
{
namespace
{

constexpr double negligible = 1e-10;

/// Six times the volume of the cone; negative if rays from the apex enter the cell there.
double coneVolume(const std::array<Vec3, 3>& at)
{
  return dot(at[0], cross(at[1], at[2]));
}

/// Where the rays through one triangle, the exit, meet the plane of another, the entrance.
struct Entrance
{
  const SeenTriangle* triangle;
  std::array<Vec3, 3> rows;

  Entrance(const SeenTriangle& entrance, const SeenTriangle& exit)
    : triangle(&entrance)
    , rows{}
  {
    for (int row = 0; row < 3; ++row)
    {
      const Vec3 side =
        cross(entrance.at[(row + 1) % 3], entrance.at[(row + 2) % 3]) / coneVolume(entrance.at);
      for (int column = 0; column < 3; ++column)
      {
        const double share = dot(side, exit.at[column]);
        rows[row][column] = std::abs(share) > negligible ? share : 0;
      }
    }
  }

  /// These take barycentric coordinates on the exit. The first is the share of the way from the
  /// apex to there at which the ray meets the entrance.
  double reach(Vec3 at) const { return 1 / dot(rows[0] + rows[1] + rows[2], at); }
  Vec3 weights(Vec3 at) const
  {
    return Vec3{ dot(rows[0], at), dot(rows[1], at), dot(rows[2], at) } * reach(at);
  }
};

/// A convex part of an exit, in its barycentric coordinates, whose rays all have one entrance.
struct Beam
{
  Polygon outline;
  std::optional<Entrance> entrance;
};

double shareOfExit(const Polygon& outline)
{
  double area = 0;
  for (std::size_t next = 1; next + 1 < outline.size(); ++next)
  {
    area += coneVolume({ outline[0], outline[next], outline[next + 1] });
  }
  return area;
}

void cutShort(std::vector<Beam>& beams, const Entrance& entrance)
{
  const auto misses = [](Vec3 row) { return largest(row) <= 0; };
  if (std::any_of(entrance.rows.begin(), entrance.rows.end(), misses))
  {
    return;
  }
  for (std::size_t index = beams.size(); index-- > 0;)
  {
    const Beam beam = beams[index];
    std::array<Polygon, 4> within{ beam.outline };
    for (int side = 0; side < 3; ++side)
    {
      within[side + 1] = clipPolygon(within[side], -entrance.rows[side], 0);
    }
    if (shareOfExit(within[3]) < negligible)
    {
      continue;
    }
    const Vec3 middle = centreOf(within[3]);
    const double reach = entrance.reach(middle);
    if (reach > 1 - negligible || (beam.entrance && reach < beam.entrance->reach(middle)))
    {
      continue;
    }
    beams[index] = { within[3], entrance };
    for (int side = 0; side < 3; ++side)
    {
      Polygon beside = clipPolygon(within[side], entrance.rows[side], 0);
      if (shareOfExit(beside) >= negligible)
      {
        beams.push_back({ std::move(beside), beam.entrance });
      }
    }
  }
}

/// As a share of the whole cone to the exit.
double shareOfCone(const Beam& beam)
{
  double share = 0;
  for (std::size_t next = 1; next + 1 < beam.outline.size(); ++next)
  {
    const std::array<Vec3, 3> at{ beam.outline[0], beam.outline[next], beam.outline[next + 1] };
    const auto reach = [&](Vec3 corner)
    { return beam.entrance ? beam.entrance->reach(corner) : 0; };
    share += coneVolume(at) * (1 - reach(at[0]) * reach(at[1]) * reach(at[2]));
  }
  return share;
}

PointId pointOn(const SeenTriangle& triangle, Vec3 at, MeshPart& part)
{
  at = max(at, Vec3{ 0, 0, 0 });
  std::vector<Weight> weights;
  for (int corner = 0; corner < 3; ++corner)
  {
    if (at[corner] > 0)
    {
      weights.push_back({ triangle.ids[corner], at[corner] / (at.x + at.y + at.z) });
    }
  }
  return part.addPoint(weights);
}

void addBeam(CellId cell, const SeenTriangle& exit, const Beam& beam, PointId apex, MeshPart& part)
{
  std::vector<PointId> outer;
  std::vector<PointId> inner;
  for (const Vec3& at : beam.outline)
  {
    outer.push_back(pointOn(exit, at, part));
    inner.push_back(
      beam.entrance ? pointOn(*beam.entrance->triangle, beam.entrance->weights(at), part) : apex);
  }
  const auto add = [&](const std::array<PointId, 4>& ids, std::uint8_t innerFaces)
  {
    part.pieces.push_back(Piece::tetrahedron(cell, ids));
    part.pieces.back().innerFaces = innerFaces;
  };
  for (std::size_t next = 1; next + 1 < outer.size(); ++next)
  {
    add({ inner[0], outer[0], outer[next], outer[next + 1] }, 0b1110);
    if (beam.entrance)
    {
      add({ outer[next], outer[next + 1], inner[0], inner[next] }, 0b1111);
      add({ outer[next + 1], inner[0], inner[next], inner[next + 1] }, 0b1110);
    }
  }
}

} // namespace

void splitConcaveCell(
  CellId cell, const std::vector<SeenTriangle>& triangles, PointId apex, MeshPart& part)
{
  std::vector<const SeenTriangle*> exits;
  std::vector<const SeenTriangle*> entrances;
  double unfilled = 0;
  for (const SeenTriangle& triangle : triangles)
  {
    const double volume = coneVolume(triangle.at);
    unfilled += volume;
    if (std::abs(volume) > negligible)
    {
      (volume > 0 ? exits : entrances).push_back(&triangle);
    }
  }
  const std::vector<Beam> whole{ { { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }, std::nullopt } };
  std::vector<std::vector<Beam>> beams(exits.size(), whole);
  for (std::size_t exit = 0; exit < exits.size(); ++exit)
  {
    for (const SeenTriangle* entrance : entrances)
    {
      cutShort(beams[exit], Entrance(*entrance, *exits[exit]));
    }
    for (const Beam& beam : beams[exit])
    {
      unfilled -= coneVolume(exits[exit]->at) * shareOfCone(beam);
    }
  }
  // In a cell that passes through itself, entrances and exits do not alternate, and the beams can
  // fall short. Whole cones leave no hole.
  for (std::size_t exit = 0; exit < exits.size(); ++exit)
  {
    for (const Beam& beam : unfilled > 1e-6 ? whole : beams[exit])
    {
      addBeam(cell, *exits[exit], beam, apex, part);
    }
  }
}

} // namespace outcrop::sections
