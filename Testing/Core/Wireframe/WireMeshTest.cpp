#include "Core/Wireframe/ClosedShells.h"
#include "Core/Wireframe/VisibleClusters.h"

#include <gtest/gtest.h>

#include <numeric>
#include <set>

namespace outcrop
{

using namespace wireframe;

namespace
{

using Ids = std::vector<std::uint32_t>;
using Edge = std::pair<std::uint32_t, std::uint32_t>;

FaceSet faceSet(
  const std::vector<Vec3>& points, const std::vector<Ids>& faces, bool isSplit = false)
{
  FaceSet set;
  set.points.assign(points.begin(), points.end());
  set.sourcePoints.resize(points.size());
  std::iota(set.sourcePoints.begin(), set.sourcePoints.end(), 0);
  for (const Ids& face : faces)
  {
    set.faces.push_back(
      { static_cast<std::uint32_t>(set.corners.size()), static_cast<std::uint32_t>(face.size()),
        static_cast<std::uint32_t>(set.faces.size()), isSplit });
    set.corners.insert(set.corners.end(), face.begin(), face.end());
  }
  return set;
}

/// Radii 3 and 1, about the z axis. Every `splitEach`-th quad is two triangles; 0 means none.
FaceSet torus(std::uint32_t count, std::uint32_t splitEach = 0)
{
  std::vector<Vec3> points;
  std::vector<Ids> faces;
  const auto id = [&](std::uint32_t i, std::uint32_t j) { return i % count * count + j % count; };
  const double step = 2 * std::acos(-1.0) / count;
  for (std::uint32_t i = 0; i < count; ++i)
  {
    for (std::uint32_t j = 0; j < count; ++j)
    {
      const double radius = 3 + std::cos(j * step);
      points.push_back(
        { radius * std::cos(i * step), radius * std::sin(i * step), std::sin(j * step) });
      if (splitEach > 0 && id(i, j) % splitEach == 0)
      {
        faces.push_back({ id(i, j), id(i + 1, j), id(i + 1, j + 1) });
        faces.push_back({ id(i, j), id(i + 1, j + 1), id(i, j + 1) });
      }
      else
      {
        faces.push_back({ id(i, j), id(i + 1, j), id(i + 1, j + 1), id(i, j + 1) });
      }
    }
  }
  return faceSet(points, faces);
}

/// For each cell, the sides of its triangles along which a coordinate stays on a line.
std::vector<std::set<Edge>> drawnEdges(const WireMesh& mesh, std::size_t cells)
{
  std::vector<std::set<Edge>> edges(cells);
  for (const TriangleIds& triangle : mesh.triangles)
  {
    for (int side = 0; side < 9; ++side)
    {
      const std::uint32_t from = triangle[side % 3];
      const std::uint32_t to = triangle[(side + 1) % 3];
      const int coordinate = mesh.vertices[from].coordinates[side / 3];
      if (coordinate % wireSpan == 0 && coordinate == mesh.vertices[to].coordinates[side / 3])
      {
        edges[mesh.cells[triangle[2]]].insert(std::minmax(mesh.points[from], mesh.points[to]));
      }
    }
  }
  return edges;
}

void expectOutlinesOnly(const FaceSet& set)
{
  const auto drawn = drawnEdges(makeWireMesh(set), set.faces.size());
  for (const FaceSet::Face& face : set.faces)
  {
    std::set<Edge> outline;
    for (std::uint32_t corner = 0; corner < face.count; ++corner)
    {
      const std::uint32_t* ids = set.cornersOf(face);
      outline.insert(std::minmax(ids[corner], ids[(corner + 1) % face.count]));
    }
    ASSERT_EQ(drawn[face.cell], outline) << "cell " << face.cell;
  }
}

Vec3 cornerOf(const WireMesh& mesh, std::size_t triangle, int corner)
{
  return mesh.vertices[mesh.triangles[triangle][corner]].offset.as<double>();
}

/// Twice as long as the triangle's area.
Vec3 normalOf(const WireMesh& mesh, std::size_t triangle)
{
  const Vec3 first = cornerOf(mesh, triangle, 0);
  return cross(cornerOf(mesh, triangle, 1) - first, cornerOf(mesh, triangle, 2) - first);
}

double areaOf(const WireMesh& mesh)
{
  double area = 0;
  for (std::size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle)
  {
    area += length(normalOf(mesh, triangle)) / 2;
  }
  return area;
}

/// In parallel projection, of what is within `halfSide` of the axis and below `nearZ`.
Camera fromAbove(double halfSide, double nearZ)
{
  return { { { 1 / halfSide, 0, 0 }, 0 }, { { 0, 1 / halfSide, 0 }, 0 },
    { { 0, 0, -0.01 }, 0.01 * nearZ - 1 }, { { 0, 0, 0 }, 1 }, 100, 100, {}, { 0, 0, 1 }, true };
}

TEST(WireMesh, TrianglesAndQuadsGetTheirOutlinesAndTheirOwnCells)
{
  // With an odd count, coordinates cannot alternate all the way round.
  for (const std::uint32_t splitEach : { 0, 1, 3 })
  {
    expectOutlinesOnly(torus(41, splitEach));
  }
}

TEST(WireMesh, RegularMeshesNeedLittleMoreThanOneVertexForEachFace)
{
  for (const std::uint32_t splitEach : { 0, 1 })
  {
    const FaceSet set = torus(200, splitEach);
    EXPECT_LT(makeWireMesh(set).vertices.size(), set.faces.size() * 3 / 2);
  }
}

TEST(WireMesh, ConcaveFacesAreCoveredOnceFromWhicheverCornerTheyStart)
{
  const std::vector<Vec3> letterU{ { 0, 0, 0 }, { 1, 0, 0 }, { 3, 0, 0 }, { 3, 3, 0 }, { 2, 3, 0 },
    { 2, 1, 0 }, { 1, 1, 0 }, { 1, 3, 0 }, { 0, 3, 0 } };
  const std::vector<Vec3> dart{ { 0, 0, 0 }, { 2, 1, 0 }, { 4, 0, 0 }, { 2, 3, 0 } };
  for (const auto& [points, area] : { std::pair(letterU, 7), std::pair(dart, 4) })
  {
    Ids corners(points.size());
    std::iota(corners.begin(), corners.end(), 0);
    for (std::size_t turn = 0; turn < corners.size(); ++turn)
    {
      std::rotate(corners.begin(), corners.begin() + 1, corners.end());
      expectOutlinesOnly(faceSet(points, { corners }));
      EXPECT_NEAR(areaOf(makeWireMesh(faceSet(points, { corners }))), area, 1e-6);
    }
  }
}

TEST(WireMesh, ASplitFaceHasNoLinesWithin)
{
  const FaceSet set =
    faceSet({ { 0, 0, 0 }, { 2, 0, 0 }, { 0, 2, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 } },
      { { 0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5 } }, true);
  const std::set<Edge> outline{ { 0, 3 }, { 1, 3 }, { 1, 4 }, { 2, 4 }, { 2, 5 }, { 0, 5 } };
  EXPECT_EQ(drawnEdges(makeWireMesh(set), 1)[0], outline);
}

TEST(WireMesh, ACollapsedQuadIsATriangle)
{
  const FaceSet set = faceSet({ { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 } }, { { 0, 1, 2, 2 } });
  const std::set<Edge> outline{ { 0, 1 }, { 1, 2 }, { 0, 2 } };
  EXPECT_EQ(drawnEdges(makeWireMesh(set), 1)[0], outline);
}

TEST(WireMesh, FacesWithoutAreaOrFiniteCornersAreLeftOut)
{
  const WireMesh mesh =
    makeWireMesh(faceSet({ { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { NAN, 0, 0 } },
      { { 0, 1, 2 }, { 0, 1, 3 }, { 1, 1, 2 } }));
  EXPECT_EQ(mesh.triangles.size(), 1);
  EXPECT_EQ(mesh.bounds.size(), (Vec3{ 1, 1, 0 }));
  EXPECT_TRUE(makeWireMesh({}).triangles.empty());
}

TEST(ClosedShells, EachShellHasItsOwnWinding)
{
  std::vector<Vec3> points;
  for (const double x : { 0, 2, 4, 6 })
  {
    points.insert(points.end(), { { x, 0, 0 }, { x + 1, 0, 0 }, { x, 1, 0 }, { x, 0, 1 } });
  }
  // Tetrahedra: right, inside out, with a face missing, and with one face turned over.
  const auto windings = shellWindings(faceSet(points,
    { { 0, 2, 1 }, { 0, 1, 3 }, { 1, 2, 3 }, { 0, 3, 2 }, { 4, 5, 6 }, { 4, 7, 5 }, { 5, 7, 6 },
      { 4, 6, 7 }, { 8, 10, 9 }, { 8, 9, 11 }, { 9, 10, 11 }, { 12, 13, 14 }, { 12, 13, 15 },
      { 13, 14, 15 }, { 12, 15, 14 } }));
  EXPECT_EQ(windings[1], Winding::Anticlockwise);
  EXPECT_EQ(windings[5], Winding::Clockwise);
  EXPECT_EQ(windings[9], Winding::Open);
  EXPECT_EQ(windings[13], Winding::Open);
}

TEST(VisibleClusters, NoTriangleThatFacesTheEyeIsLeftOutButManyOthersAre)
{
  const WireMesh mesh = makeWireMesh(torus(300));
  for (const bool isParallel : { true, false })
  {
    Camera view = fromAbove(5, 10);
    view.eye = { 2, 1, 6 };
    view.backwards = view.eye / length(view.eye);
    view.isParallel = isParallel;
    const std::vector<const WireCluster*> kept = visibleClusters(mesh, view, true).oneSided;
    EXPECT_LT(kept.size(), mesh.clusters.size() * 4 / 5);
    for (const WireCluster& cluster : mesh.clusters)
    {
      const bool isKept = std::count(kept.begin(), kept.end(), &cluster) > 0;
      for (std::size_t index = 0; index < cluster.triangleCount && !isKept; ++index)
      {
        const std::size_t triangle = cluster.firstTriangle + index;
        const Vec3 toEye = isParallel ? view.eye : view.eye - cornerOf(mesh, triangle, 0);
        ASSERT_LE(dot(normalOf(mesh, triangle), toEye), 0);
      }
    }
  }
}

TEST(VisibleClusters, TheFarSideIsKeptIfTheMeshIsTranslucentOrCutByTheNearPlane)
{
  const WireMesh mesh = makeWireMesh(torus(100));
  EXPECT_EQ(visibleClusters(mesh, fromAbove(5, 10), false).twoSided.size(), mesh.clusters.size());
  EXPECT_TRUE(visibleClusters(mesh, fromAbove(5, 0.9), true).oneSided.empty());
}

TEST(VisibleClusters, AViewThroughTheHoleOfATorusDrawsLittle)
{
  const WireMesh mesh = makeWireMesh(torus(300));
  EXPECT_LT(
    visibleClusters(mesh, fromAbove(0.5, 10), true).oneSided.size(), mesh.clusters.size() / 10);
}

} // namespace
} // namespace outcrop
