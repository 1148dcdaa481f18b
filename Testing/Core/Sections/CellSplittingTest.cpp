#include "Core/Sections/Locator/CellLocator.h"
#include "Core/Sections/Locator/Polyhedra.h"

#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace outcrop
{

using namespace sections;

namespace
{

/// `holds` says by arithmetic how far inside the cell a point is. Near 0 either answer will do.
void expectSolid(const VolumeMesh& mesh, const std::function<double(Vec3)>& holds, double reach)
{
  const CellLocator locator(mesh, {});
  std::mt19937 engine(3);
  std::uniform_real_distribution<double> coordinate(-0.1, reach + 0.1);
  for (int trial = 0; trial < 3000; ++trial)
  {
    const Vec3 point{ coordinate(engine), coordinate(engine), coordinate(engine) };
    if (std::abs(holds(point)) > 0.02)
    {
      ASSERT_EQ(locator.find(point).has_value(), holds(point) > 0)
        << point.x << " " << point.y << " " << point.z;
    }
  }
}

/// A polygon in the plane z = 0, drawn out to z = 1.
VolumeMesh prism(const std::vector<std::array<double, 2>>& outline)
{
  const auto count = static_cast<PointId>(outline.size());
  Buffer<Vec3> points;
  PolyhedronFaces faces;
  for (PointId index = 0; index < count; ++index)
  {
    points.push_back({ outline[index][0], outline[index][1], 0 });
    points.push_back({ outline[index][0], outline[index][1], 1 });
    const PointId next = (index + 1) % count;
    faces.points.insert(faces.points.end(), { 2 * index, 2 * next, 2 * next + 1, 2 * index + 1 });
    faces.endFace();
  }
  // Both ends turn the same way, so one of them turns against the sides.
  std::vector<PointId> nodes;
  for (const PointId end : { 0, 1 })
  {
    for (PointId index = 0; index < count; ++index)
    {
      faces.points.push_back(nodes.emplace_back(2 * index + end));
    }
    faces.endFace();
  }
  MeshPart part;
  part.firstAdded = 2 * count;
  EXPECT_TRUE(PolyhedronSplitter(points, false, part).split(0, nodes, faces));
  return joinParts(points, { part });
}

double inBox(Vec3 point, Vec3 low, Vec3 high)
{
  return std::min(smallest(point - low), smallest(high - point));
}

TEST(Polyhedra, AConvexPrismIsFilled)
{
  expectSolid(
    prism({ { 0, 0 }, { 2, 0 }, { 2, 1 }, { 1, 2 }, { 0, 2 } }),
    [](Vec3 p) {
      return std::min(inBox(p, { 0, 0, 0 }, { 2, 2, 1 }), 3 - p.x - p.y);
    },
    2);
}

TEST(Polyhedra, TheHollowOfAConcavePrismStaysEmpty)
{
  expectSolid(
    prism({ { 0, 0 }, { 3, 0 }, { 3, 3 }, { 2, 3 }, { 2, 1 }, { 1, 1 }, { 1, 3 }, { 0, 3 } }),
    [](Vec3 p) {
      return std::min(inBox(p, { 0, 0, 0 }, { 3, 3, 1 }), -inBox(p, { 1, 1, -9 }, { 2, 9, 9 }));
    },
    3);
}

TEST(Polyhedra, ThePiecesOfARandomCombHaveItsVolumeAndLieInIt)
{
  std::mt19937 engine(8);
  std::uniform_real_distribution<double> height(0.2, 4);
  for (int trial = 0; trial < 40; ++trial)
  {
    std::vector<double> teeth(2 + trial % 7);
    std::vector<std::array<double, 2>> outline{ { 1.0 * teeth.size(), 0 }, { 0, 0 } };
    for (std::size_t tooth = 0; tooth < teeth.size(); ++tooth)
    {
      teeth[tooth] = height(engine);
      outline.insert(
        outline.end(), { { 1.0 * tooth, teeth[tooth] }, { tooth + 1.0, teeth[tooth] } });
    }
    const VolumeMesh mesh = prism(outline);
    double volume = 0;
    for (const Piece& piece : mesh.pieces)
    {
      const auto at = [&](int corner) { return mesh.points[piece.corners[corner]]; };
      const double own = std::abs(dot(at(1) - at(0), cross(at(2) - at(0), at(3) - at(0)))) / 6;
      const Vec3 centre = (at(0) + at(1) + at(2) + at(3)) / 4;
      ASSERT_TRUE(own < 1e-9 || centre.y < teeth.at(static_cast<std::size_t>(centre.x))) << trial;
      volume += own;
    }
    ASSERT_NEAR(volume, std::accumulate(teeth.begin(), teeth.end(), 0.0), 1e-6) << trial;
  }
}

TEST(Polyhedra, AddedPointsKeepALinearFieldLinear)
{
  const VolumeMesh mesh =
    prism({ { 0, 0 }, { 3, 0 }, { 3, 3 }, { 2, 3 }, { 2, 1 }, { 1, 1 }, { 1, 3 }, { 0, 3 } });
  const auto field = [](Vec3 p) { return static_cast<float>(dot(p, Vec3{ 1, -2, 5 })); };
  Buffer<float> values(16);
  std::transform(mesh.points.begin(), mesh.points.begin() + 16, values.begin(), field);
  mesh.added.interpolate(values, 16, 1);
  ASSERT_GT(values.size(), 16U);
  for (std::size_t point = 0; point < values.size(); ++point)
  {
    EXPECT_NEAR(values[point], field(mesh.points[point]), 1e-5);
  }
}

} // namespace
} // namespace outcrop
