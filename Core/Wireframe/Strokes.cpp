#include "Core/Wireframe/Strokes.h"

#include "Core/Curved/FaceGrid.h"

namespace outcrop::wireframe
{

std::vector<Vec3> positionsOf(const AddedPoints& points, const PositionReader& read)
{
  std::vector<Vec3> positions(points.size());
  parallelFor(
    points.size(), [&](std::size_t point) { positions[point] = points.sum(point, read); });
  return positions;
}

Box finiteBoundsOf(const std::vector<Vec3>& positions)
{
  Box bounds;
  for (const Vec3 position : positions)
  {
    isFinite(position) ? bounds.add(position) : void();
  }
  return bounds;
}

void ThinMesh::addCurved(
  const curved::Elements& one, int dimension, bool isTriangle, std::uint32_t cell)
{
  const auto first = static_cast<std::uint32_t>(points.size());
  const int steps = (dimension == 1 ? 4 : 2) * one.bases[0]->degree();
  std::vector<Weight> weights;
  const auto addPoint = [&](int i, int j)
  {
    one.weightsAt(0, Vec3i{ i, j, 0 }.as<double>() / steps, weights);
    weights.erase(std::remove_if(weights.begin(), weights.end(),
                    [](const Weight& own) { return std::abs(own.weight) < 1e-12; }),
      weights.end());
    points.add(weights);
  };
  if (dimension == 2)
  {
    const FaceGrid grid{ steps, isTriangle };
    grid.forPoints(addPoint);
    grid.forTriangles(
      [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        triangles.push_back({ { first + a, first + b, first + c }, cell });
      });
    return;
  }
  addPoint(0, 0);
  for (int step = 1; step <= steps; ++step)
  {
    addPoint(step, 0);
    segments.push_back({ { first + step - 1, first + step }, cell });
  }
}

Strokes beamsOf(const ThinMesh& mesh, const std::vector<Vec3>& positions,
  const std::vector<Affine>& sides, bool keepsInside)
{
  Strokes strokes;
  for (const ThinMesh::Piece<2>& segment : mesh.segments)
  {
    double enters = 0;
    double leaves = 1;
    for (const Affine& side : sides)
    {
      const double start = side(positions[segment.corners[0]]);
      const double end = side(positions[segment.corners[1]]);
      enters = start > 0 ? std::max(enters, end > 0 ? 2 : start / (start - end)) : enters;
      leaves = end > 0 && start <= 0 ? std::min(leaves, start / (start - end)) : leaves;
    }
    const auto add = [&](double from, double to)
    {
      if (from < to)
      {
        mesh.addStroke(segment, { 1 - from, from, 0 }, { 1 - to, to, 0 }, strokes);
      }
    };
    if (keepsInside)
    {
      add(enters, leaves);
      continue;
    }
    add(0, enters < leaves ? enters : 1);
    add(enters < leaves ? leaves : 1, 1);
  }
  return strokes;
}

} // namespace outcrop::wireframe
