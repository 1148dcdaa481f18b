#include "Core/Sections/Locator/CellLocator.h"

#include "Core/Common/Error.h"
#include "Testing/Core/Sections/TestMeshes.h"

#include <gtest/gtest.h>

#include <random>

namespace outcrop::testing
{

using namespace sections;

namespace
{

class Random
{
public:
  double between(double low, double high)
  {
    return std::uniform_real_distribution(low, high)(engine_);
  }
  Vec3 inCube(double low, double high)
  {
    return { between(low, high), between(low, high), between(low, high) };
  }
  /// Coordinates well inside a piece.
  Vec3 inside(const Piece& piece) { return inCube(0.02, piece.isTetrahedron ? 0.32 : 0.98); }

private:
  std::mt19937 engine_{ 7 };
};

/// The least barycentric weight of a point in a tetrahedron.
double depthIn(const VolumeMesh& mesh, const Piece& piece, Vec3 point)
{
  std::array<Vec3, 4> to{};
  for (int corner = 0; corner < 4; ++corner)
  {
    to[corner] = mesh.points[piece.corners[corner]] - point;
  }
  const std::array<double, 4> parts{ dot(to[1], cross(to[2], to[3])),
    -dot(to[0], cross(to[2], to[3])), dot(to[0], cross(to[1], to[3])),
    -dot(to[0], cross(to[1], to[2])) };
  const double whole = parts[0] + parts[1] + parts[2] + parts[3];
  return whole == 0
    ? -1
    : std::min({ parts[0] / whole, parts[1] / whole, parts[2] / whole, parts[3] / whole });
}

class EveryLocator : public ::testing::TestWithParam<LocatorKind>
{
protected:
  static CellLocator build(const VolumeMesh& mesh) { return { mesh, { GetParam() } }; }

  /// Half of the points lie near cells, so that small cells get their share.
  void expectBruteForce(const VolumeMesh& mesh)
  {
    const CellLocator locator = build(mesh);
    const Box box = locator.pieces().bounds;
    int inside = 0;
    for (int trial = 0; trial < 600; ++trial)
    {
      const Piece& near = mesh.pieces[trial * 7919 % mesh.pieces.size()];
      const Vec3 point = trial % 2 ? box.low + random.inCube(-0.1, 1.1) * box.size()
                                   : pointIn(mesh, near, random.inCube(-0.3, 0.7));
      double deepest = -1;
      for (const Piece& piece : mesh.pieces)
      {
        deepest = std::max(deepest, depthIn(mesh, piece, point));
      }
      if (const std::optional<CellId> cell = locator.find(point))
      {
        ++inside;
        ASSERT_GT(depthIn(mesh, mesh.pieces[*cell], point), std::max(deepest, 0.0) - 0.01);
      }
      else
      {
        ASSERT_LT(deepest, 0) << "trial " << trial;
      }
    }
    EXPECT_GT(inside, 30);
  }

  /// Puts a point in each piece by arithmetic; the locator must find the way back.
  void expectRoundTrips(const VolumeMesh& mesh, const std::function<bool(CellId)>& hasVolume)
  {
    const CellLocator locator = build(mesh);
    for (const Piece& piece : mesh.pieces)
    {
      if (!hasVolume(piece.cell))
      {
        continue;
      }
      const Vec3 point = pointIn(mesh, piece, random.inside(piece));
      const Location location = locator.locate(point).value_or(Location{ ~0U, {} });
      ASSERT_EQ(location.cell, piece.cell);
      Vec3 miss{ 0, 0, 0 };
      for (const Weight& term : location.weights)
      {
        miss += term.weight * (mesh.points[term.point] - point);
      }
      ASSERT_LT(largest(absolute(miss) / locator.pieces().bounds.size()), 1e-4);
    }
  }
  void expectRoundTrips(const VolumeMesh& mesh)
  {
    expectRoundTrips(mesh, [](CellId) { return true; });
  }

  Random random;
};

Vec3 graded(Vec3 at)
{
  return { std::pow(1.7, at.x), std::pow(1.7, at.y), std::pow(1.7, at.z) };
}

TEST_P(EveryLocator, AgreesWithBruteForceOnRandomTetrahedra)
{
  expectBruteForce(
    gridMesh({ 9, 7, 5 }, true, [&](Vec3 at) { return at + random.inCube(-0.2, 0.2); }));
}

TEST_P(EveryLocator, AgreesWithBruteForceOnAGradedMesh)
{
  expectBruteForce(gridMesh({ 9, 9, 9 }, true, graded));
}

TEST_P(EveryLocator, AgreesWithBruteForceOnOverlappingInvertedAndFlatTetrahedra)
{
  VolumeMesh mesh;
  for (CellId cell = 0; cell < 500; ++cell)
  {
    const Vec3 centre = random.inCube(0, 10);
    const double size = std::exp(random.between(-2, 1.5));
    for (int corner = 0; corner < 4; ++corner)
    {
      mesh.points.push_back(centre + random.inCube(-size, size));
    }
    const PointId id = 4 * cell;
    mesh.pieces.push_back(Piece::tetrahedron(cell, { id, id + 1, id + 2, cell % 9 ? id + 3 : id }));
  }
  expectBruteForce(mesh);
}

TEST_P(EveryLocator, FindsNaturalCoordinatesInWarpedHexahedra)
{
  expectRoundTrips(
    gridMesh({ 14, 12, 10 }, false, [&](Vec3 at) { return at + random.inCube(-0.22, 0.22); }));
}

TEST_P(EveryLocator, FindsThinDippingCellsAtUtmCoordinates)
{
  expectRoundTrips(gridMesh({ 20, 20, 12 }, false,
    [](Vec3 at)
    {
      return Vec3{ 456000 + 90 * at.x + 30 * at.y, 7000000 - 30 * at.x + 90 * at.y,
        -2000 + 40 * std::sin(at.x / 3) * std::cos(at.y / 4) - 0.5 * at.z };
    }));
}

TEST_P(EveryLocator, FindsCellsThatDifferAThousandfoldInSize)
{
  expectRoundTrips(gridMesh({ 14, 14, 14 }, false, graded));
}

TEST_P(EveryLocator, PinchedOutCellsHoldNoPointAndHideNone)
{
  // Layer 1 thins to an edge at i = 3, and has no thickness before it.
  const auto place = [](Vec3 at) {
    return Vec3{ at.x, at.y, at.z < 2 ? at.z : at.z - 1 + 0.3 * std::max(0.0, at.x - 3) };
  };
  const VolumeMesh mesh = gridMesh({ 6, 1, 3 }, false, place);
  expectRoundTrips(mesh, [](CellId cell) { return cell < 6 || cell > 8; });
  EXPECT_EQ(build(mesh).pieces().size(), 15U);
}

TEST_P(EveryLocator, PointsOnSharedFacesEdgesAndCornersAreFound)
{
  for (const bool tetrahedra : { false, true })
  {
    const VolumeMesh mesh =
      gridMesh({ 6, 6, 6 }, tetrahedra, [&](Vec3 at) { return at + random.inCube(-0.2, 0.2); });
    const CellLocator locator = build(mesh);
    for (const Piece& piece : mesh.pieces)
    {
      for (const Vec3 at : { Vec3{ 0, 0, 0 }, Vec3{ 0.4, 0, 0 }, Vec3{ 0.3, 0, 0.6 } })
      {
        ASSERT_TRUE(locator.find(pointIn(mesh, piece, at)));
      }
    }
  }
}

TEST_P(EveryLocator, CellsWithCornersThatAreNotFiniteAreLeftOut)
{
  VolumeMesh mesh = gridMesh({ 3, 1, 1 }, false, [](Vec3 at) { return at; });
  mesh.points[0].x = NAN;
  mesh.points[3].y = INFINITY;
  const CellLocator locator = build(mesh);
  EXPECT_EQ(locator.find({ 0.5, 0.5, 0.5 }), std::nullopt);
  EXPECT_EQ(locator.find({ 1.5, 0.5, 0.5 }), 1U);
  EXPECT_EQ(locator.find({ 2.5, 0.5, 0.5 }), std::nullopt);
  EXPECT_EQ(locator.find({ NAN, 0.5, 0.5 }), std::nullopt);
}

TEST_P(EveryLocator, EmptyAndFlatMeshesHoldNoPoint)
{
  EXPECT_EQ(build({}).find({ 0, 0, 0 }), std::nullopt);
  const VolumeMesh flat = gridMesh({ 2, 2, 2 }, false,
    [](Vec3 at) {
      return at * Vec3{ 1, 1, 0 };
    });
  EXPECT_EQ(build(flat).find({ 0.5, 0.5, 0 }), std::nullopt);
}

TEST_P(EveryLocator, BuildingCanBeStopped)
{
  const Progress stopper([](double fraction) { return fraction < 0.1; });
  EXPECT_THROW(CellLocator(gridMesh({ 4, 4, 4 }, true, graded), { GetParam() }, stopper), Aborted);
}

std::string kindName(const ::testing::TestParamInfo<LocatorKind>& tested)
{
  return std::array{ "Uniform", "TwoLevel", "Centroid" }[tested.index];
}

INSTANTIATE_TEST_SUITE_P(CellLocator, EveryLocator,
  ::testing::Values(LocatorKind::Uniform, LocatorKind::TwoLevel, LocatorKind::Centroid), kindName);

TEST(CellLocator, TheDefaultSuitsTheMesh)
{
  const CellLocator even(gridMesh({ 12, 12, 12 }, true, [](Vec3 at) { return at; }), {});
  EXPECT_EQ(even.grid().kind, LocatorKind::Uniform);

  const VolumeMesh mesh = gridMesh({ 14, 14, 14 }, false, graded);
  const CellLocator uneven(mesh, {});
  EXPECT_EQ(uneven.grid().kind, LocatorKind::TwoLevel);
  EXPECT_LT(4 * uneven.grid().longestSearch,
    CellLocator(mesh, { LocatorKind::Uniform }).grid().longestSearch);
}

TEST(CellLocator, AChoiceThatWouldSearchTooLongGivesWay)
{
  const VolumeMesh mesh = gridMesh({ 14, 14, 14 }, false, graded);
  EXPECT_EQ(CellLocator(mesh, { LocatorKind::Centroid }).grid().kind, LocatorKind::Centroid);
  EXPECT_EQ(CellLocator(mesh, { LocatorKind::Centroid, 100 }).grid().kind, LocatorKind::TwoLevel);
}

TEST(CellLocator, CopiesOfOneCellDoNotSplitForEver)
{
  VolumeMesh mesh = gridMesh({ 1, 1, 1 }, true, [](Vec3 at) { return at; });
  mesh.pieces.assign(2000, Piece(mesh.pieces[0]));
  EXPECT_LT(CellLocator(mesh, {}).grid().lists.size(), 200 * mesh.pieces.size());
}

} // namespace
} // namespace outcrop::testing
