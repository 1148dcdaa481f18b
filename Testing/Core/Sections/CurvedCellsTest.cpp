#include "Core/Sections/Shapes/SectionIntegrals.h"

#include <gtest/gtest.h>

#include <random>

namespace outcrop::sections
{
namespace
{

/// The nodes of a Lagrange cell, in steps of its order.
std::vector<Vec3i> lagrangeNodes(bool isTetrahedron, int order)
{
  std::vector<Vec3i> nodes;
  for (int index = 0, side = order + 1; index < side * side * side; ++index)
  {
    const Vec3i at{ index % side, index / side % side, index / side / side };
    if (!isTetrahedron || at.x + at.y + at.z <= order)
    {
      nodes.push_back(at);
    }
  }
  return nodes;
}

std::vector<double> lagrangeWeights(bool isTetrahedron, int order, Vec3 at)
{
  const auto rising = [&](int node, double share)
  {
    double product = 1;
    for (int step = 0; step < node; ++step)
    {
      product *= (order * share - step) / (step + 1);
    }
    return product;
  };
  std::vector<double> weights;
  for (const auto [i, j, k] : lagrangeNodes(isTetrahedron, order))
  {
    weights.push_back(rising(i, at.x) * rising(j, at.y) * rising(k, at.z) *
      (isTetrahedron ? rising(order - i - j - k, 1 - at.x - at.y - at.z)
                     : rising(order - i, 1 - at.x) * rising(order - j, 1 - at.y) *
            rising(order - k, 1 - at.z)));
  }
  return weights;
}

VolumeMesh oneCell(const curved::Basis& basis, int order, const std::function<Vec3(Vec3)>& place)
{
  Buffer<Vec3> points;
  std::vector<PointId> nodes;
  for (const Vec3i node : lagrangeNodes(basis.isTetrahedron(), order))
  {
    nodes.push_back(static_cast<PointId>(points.size()));
    points.push_back(place(node.as<double>() / order));
  }
  MeshPart part;
  part.addCurved(0, basis, nodes.data(), nullptr);
  return joinParts(points, { part });
}

curved::Basis lagrangeBasis(bool isTetrahedron, int order)
{
  return { isTetrahedron, { order, order, order },
    [=](Vec3 at) { return lagrangeWeights(isTetrahedron, order, at); } };
}

TEST(CurvedCells, EveryPointOfARandomlyBentCellIsFoundWithItsOwnWeights)
{
  std::mt19937 random(7);
  std::uniform_real_distribution<double> share(0, 1);
  const auto anywhere = [&] { return Vec3{ share(random), share(random), share(random) }; };
  for (int round = 0; round < 24; ++round)
  {
    const bool isTetrahedron = round % 2 == 0;
    const int order = 2 + round / 2 % 3;
    const curved::Basis basis = lagrangeBasis(isTetrahedron, order);
    const VolumeMesh mesh = oneCell(basis, order,
      [&](Vec3 at)
      {
        at += (anywhere() - Vec3{ 0.5, 0.5, 0.5 }) * (0.5 / order / order / order);
        return Vec3{ -30 * at.x + 9 * at.y * at.y, at.y + 0.3 * at.z * at.z, 7e6 + at.z };
      });
    const CellLocator locator(mesh, {});
    for (int sample = 0; sample < 50; ++sample)
    {
      Vec3 at = anywhere();
      at = isTetrahedron ? at / std::max(1.0, at.x + at.y + at.z) : at;
      const std::vector<double> weights = lagrangeWeights(isTetrahedron, order, at);
      Vec3 point{ 0, 0, 0 };
      for (std::size_t node = 0; node < weights.size(); ++node)
      {
        point += (mesh.points[node] - mesh.points[0]) * weights[node];
      }
      const Location found = locator.locate(mesh.points[0] + point).value_or(Location{});
      ASSERT_EQ(found.weights.size(), weights.size()) << round;
      for (const auto [node, weight] : found.weights)
      {
        EXPECT_NEAR(weight, weights[node], 1e-5) << round;
      }
    }
  }
}

TEST(CurvedCells, ACutUnderAParabolaHasItsAreaAndCentroid)
{
  const curved::Basis basis = lagrangeBasis(false, 2);
  const CellLocator locator(oneCell(basis, 2,
                              [](Vec3 at) {
                                return Vec3{ at.x, at.y * (1 + at.x * at.x), at.z };
                              }),
    {});
  const PieceCuts cuts = cutPieces(
    { { { -1, -1, 0.3 }, { 3, -1, 0.3 }, { 3, 3, 0.3 }, { -1, 3, 0.3 } } }, locator, 16)[0];
  SectionIntegrals sums;
  sums.add(cuts, cuts.points, locator.pieces(),
    [&](const PiecePoint& place, Location& location) { locator.locate(place, location); });
  EXPECT_NEAR(sums.area, 4.0 / 3, 1e-3);
  EXPECT_NEAR(sums.firstMoment.x, 3.0 / 4, 1e-3);
  EXPECT_NEAR(sums.cells[0].across.z, sums.area, 1e-9);
}

TEST(CurvedCells, ACellWithAPointThatIsNoNumberOrWithoutVolumeIsLeftOut)
{
  for (const bool isTetrahedron : { false, true })
  {
    const curved::Basis basis = lagrangeBasis(isTetrahedron, 2);
    for (const double middle : std::array<double, 3>{ NAN, HUGE_VAL, 0 })
    {
      const auto place = [&](Vec3 at) { return Vec3{ at.x, at.y, at.x == 0.5 ? middle : 0 }; };
      EXPECT_EQ(CellLocator(oneCell(basis, 2, place), {}).pieces().size(), 0U);
    }
  }
}

} // namespace
} // namespace outcrop::sections
