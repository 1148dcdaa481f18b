#include "Core/Common/Error.h"
#include "Core/Raster/CoarseDepths.h"
#include "Core/Reservoir/Skin/SkinDetail.h"
#include "Testing/Core/Reservoir/TestGrids.h"

#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

namespace outcrop::testing
{

using namespace reservoir;

namespace
{

Vec3 folded(Vec3i cell, Vec3 node)
{
  const double throwDown = cell.x + cell.y / 3 > 20 ? 1.5 : 0;
  return { node.x + 0.004 * node.x * node.x, node.y + 0.3 * std::sin(node.x / 4),
    0.3 * node.z + 3 * std::sin(node.x / 9) * std::cos(node.y / 7) + throwDown };
}

bool withHoles(Vec3i cell)
{
  return std::sin(cell.x / 3.0) * std::sin(cell.y / 4.0 + cell.z) < 0.8;
}

/// Tolerances that differ from block to block, as in perspective.
SkinTriangles triangulate(const Skin& skin, float tolerance, Vec3f scale = { 1, 1, 1 })
{
  std::vector<std::vector<Plate>> plates;
  for (const SkinBlock& block : skin.blocks)
  {
    plates.push_back(PatchTree(skin, block).plates(tolerance / (plates.size() % 2 ? 5 : 1), scale));
  }
  return stitchPlates(skin, plates);
}

double enclosedVolume(const Skin& skin, const SkinTriangles& triangles)
{
  double volume = 0;
  for (std::size_t first = 0; first < triangles.indices.size(); first += 3)
  {
    const auto at = [&](int corner)
    { return skin.vertices[triangles.indices[first + corner]].position.as<double>(); };
    volume += dot(at(0), cross(at(1), at(2))) / 6;
  }
  return volume;
}

std::array<std::uint32_t, 8> listing(const std::array<int, 3>& axes, std::uint32_t flips)
{
  std::array<std::uint32_t, 8> corners{};
  for (std::uint32_t corner = 0; corner < 8; ++corner)
  {
    corners[corner] =
      flips ^ ((corner & 1) << axes[0] | (corner >> 1 & 1) << axes[1] | (corner >> 2) << axes[2]);
  }
  return corners;
}

TEST(Skin, HasTheFacesThatNoShownCellShares)
{
  std::mt19937 engine(4);
  std::set<std::array<int, 3>> shown;
  const TestGrid grid({ 40, 35, 34 }, TestGrid::cubes,
    [&](Vec3i cell)
    {
      const bool isActive = engine() % 10 != 0;
      if (isActive && cell.z >= 2 && (cell.x % 3 == 1 || (cell.y >= 29 && cell.y <= 32)))
      {
        shown.insert({ cell.x, cell.y, cell.z });
      }
      return isActive;
    });
  std::size_t faces = 0;
  for (const std::array<int, 3>& cell : shown)
  {
    for (int face = 0; face < 6; ++face)
    {
      std::array<int, 3> beyond = cell;
      beyond[face / 2] += face % 2 * 2 - 1;
      faces += 1 - shown.count(beyond);
    }
  }
  CellFilter filter;
  filter.ranges[2] = { 3, 0 };
  filter.slices = { SliceList("2:3"), SliceList("30-33"), {} };
  const Skin skin = grid.skin(filter);
  EXPECT_EQ(skin.faceCount, faces);
  EXPECT_NEAR(enclosedVolume(skin, triangulate(skin, 1)), static_cast<double>(shown.size()), 1e-6);
}

TEST(Skin, FaultsAreOpenAndPinchOutsAreClosed)
{
  const auto faulted = [](Vec3i cell, Vec3 node) {
    return node + Vec3{ 0, 0, cell.x < 2 ? 0 : 0.5 };
  };
  EXPECT_EQ(TestGrid({ 4, 3, 2 }, faulted).skin().faceCount, 2 * 2 * (2 * 3 + 3 * 2 + 2 * 2U));

  // Layers 1 to 38 are inactive and have no thickness.
  const auto pinched = [](Vec3i /*cell*/, Vec3 node) {
    return Vec3{ node.x, node.y, node.z < 40 ? std::min(node.z, 1.0) : 2 };
  };
  const TestGrid column({ 1, 1, 40 }, pinched, [](Vec3i cell) { return cell.z % 39 == 0; });
  EXPECT_EQ(column.skin().faceCount, 10U);
}

TEST(Skin, CornersMayBeListedInAnyOrderAndTheGridMayBeOfEitherHand)
{
  std::array<int, 3> axes{ 0, 1, 2 };
  do
  {
    for (int variant = 0; variant < 16; ++variant)
    {
      TestGrid grid({ 4, 3, 2 },
        [&](Vec3i /*cell*/, Vec3 node) {
          return node * Vec3{ 50, variant < 8 ? 70.0 : -70.0, 1 } + Vec3{ 0, 0, 9 * node.x };
        });
      grid.listed = listing(axes, variant & 7);
      const Skin skin = grid.skin();
      ASSERT_EQ(skin.faceCount, 52U);
      ASSERT_NEAR(enclosedVolume(skin, triangulate(skin, 0)), 24 * 3500, 1e-6);
    }
  } while (std::next_permutation(axes.begin(), axes.end()));
}

TEST(Skin, EachCellMayListItsCornersInAnOrderOfItsOwn)
{
  std::mt19937 engine(11);
  for (const Vec3i size : { Vec3i{ 35, 4, 3 }, Vec3i{ 6, 5, 1 }, Vec3i{ 1, 1, 1 } })
  {
    for (const unsigned oneIn : { 1U, 4U, 50U })
    {
      TestGrid grid(size,
        [](Vec3i /*cell*/, Vec3 node) {
          return node * Vec3{ 50, -70, 1 } + Vec3{ 0, 0, 9 * node.x };
        });
      std::array<int, 3> axes{ 0, 1, 2 };
      for (std::uint32_t cell = 0; cell < grid.count(); cell += oneIn)
      {
        std::shuffle(axes.begin(), axes.end(), engine);
        grid.listedBy[cell] = listing(axes, engine() % 8);
      }
      const Skin skin = grid.skin();
      EXPECT_EQ(skin.faceCount, 2U * (size.x * size.y + size.y * size.z + size.z * size.x));
      EXPECT_NEAR(enclosedVolume(skin, triangulate(skin, 0)), 3500.0 * grid.count(), 1e-3);
    }
  }
}

TEST(Skin, APartOfAGridMayBeTheMirrorImageOfTheRest)
{
  const TestGrid grid({ 7, 3, 3 },
    [](Vec3i cell, Vec3 node) {
      return cell.x < 4 ? node : Vec3{ 20 - node.x, node.y, node.z };
    });
  const Skin skin = grid.skin();
  EXPECT_NEAR(enclosedVolume(skin, triangulate(skin, 0)), 63, 1e-6);
}

TEST(Skin, AThinLayerThatIsInsideOutLeavesNoHole)
{
  const TestGrid grid({ 3, 3, 3 },
    [](Vec3i /*cell*/, Vec3 node) {
      return Vec3{ node.x, node.y, node.z < 3 ? node.z : 1.999 };
    });
  const Skin skin = grid.skin();
  EXPECT_NEAR(enclosedVolume(skin, triangulate(skin, 0)), 18, 0.1);
}

TEST(Skin, AGridThatIsMostlyInactiveTakesFewBlocks)
{
  TestGrid grid({ 2, 1, 1 }, TestGrid::cubes);
  grid.cells[1].index = { 900000, -70000, 5000 };
  EXPECT_EQ(grid.skin().blocks.size(), 2U);
  grid.cells[1].index = grid.cells[0].index;
  EXPECT_THROW(grid.skin(), Error);
  grid.cells[1].grid = 1;
  EXPECT_EQ(grid.skin().faceCount, 12U);
}

TEST(SkinDetail, EveryLevelIsClosed)
{
  const Skin skin = TestGrid({ 70, 40, 6 }, folded, withHoles).skin();
  std::size_t before = 7 * skin.faceCount;
  for (const float tolerance : { 0.0F, 0.1F, 0.5F, 50.0F })
  {
    const SkinTriangles triangles = triangulate(skin, tolerance);
    EXPECT_LT(triangles.indices.size(), before);
    before = triangles.indices.size();
    // Each edge must be walked as often in one direction as in the other.
    std::map<std::array<float, 6>, int> edges;
    for (std::size_t index = 0; index < triangles.indices.size(); ++index)
    {
      const Vec3f a = skin.vertices[triangles.indices[index]].position;
      const Vec3f b = skin.vertices[triangles.indices[index / 3 * 3 + (index + 1) % 3]].position;
      ++edges[{ a.x, a.y, a.z, b.x, b.y, b.z }];
      --edges[{ b.x, b.y, b.z, a.x, a.y, a.z }];
    }
    EXPECT_TRUE(
      std::all_of(edges.begin(), edges.end(), [](const auto& edge) { return edge.second == 0; }))
      << tolerance;
  }
  EXPECT_LT(before, 3 * skin.faceCount);
}

/// The furthest that a vertex of the full grid is from where the triangles put its topological
/// coordinates.
float largestDrift(const Skin& skin, const SkinTriangles& triangles, Vec3f scale)
{
  const auto placeOf = [&](std::size_t vertex) {
    return Vec3i{ skin.vertices[vertex].place & 255, skin.vertices[vertex].place >> 8, 0 };
  };
  float drift = 0;
  for (std::size_t first = 0; first < triangles.indices.size(); first += 3)
  {
    const std::uint32_t* ids = &triangles.indices[first];
    const auto [lowest, highest] = std::minmax_element(ids, ids + 3);
    for (std::uint32_t vertex = *lowest; vertex <= *highest; ++vertex)
    {
      Vec3f weights{};
      Vec3f position{};
      for (int corner = 0; corner < 3; ++corner)
      {
        const Vec3i here = placeOf(vertex);
        weights[corner] = static_cast<float>(
          cross(placeOf(ids[(corner + 1) % 3]) - here, placeOf(ids[(corner + 2) % 3]) - here).z);
        position += weights[corner] * skin.vertices[ids[corner]].position;
      }
      const float total = weights.x + weights.y + weights.z;
      if (smallest(weights / total) >= 0)
      {
        drift =
          std::max(drift, length((position / total - skin.vertices[vertex].position) * scale));
      }
    }
  }
  return drift;
}

TEST(SkinDetail, GridLinesDriftNoFurtherThanTheToleranceAtAnyScale)
{
  const Skin skin = TestGrid({ 70, 40, 6 }, folded).skin();
  for (const Vec3f scale : { Vec3f{ 1, 1, 1 }, Vec3f{ 1, 1, 10 } })
  {
    for (const float tolerance : { 0.2F, 1.0F })
    {
      const float drift = largestDrift(skin, triangulate(skin, tolerance, scale), scale);
      EXPECT_LE(drift, tolerance);
      EXPECT_GT(drift, tolerance / 3);
    }
  }
}

TEST(SkinDetail, NearBlocksGetMoreDetailAndASmallMoveChangesNothing)
{
  const Skin skin = TestGrid({ 128, 32, 2 },
    [](Vec3i /*cell*/, Vec3 node) {
      return node + Vec3{ 0, 0, std::sin(node.x * 0.19634954) * std::sin(node.y / 4) };
    }).skin();
  // From before the first block, along x.
  const auto viewFrom = [](double x)
  {
    const Affine w{ { 1, 0, 0 }, -x };
    Camera view{ { { 0, 1, 0 }, -16 }, { { 0, 0, 1 }, 0 }, { w.slope, w.constant - 2 }, w };
    view.pixelsPerLength = 100;
    return view;
  };
  SkinDetail detail(skin);
  ASSERT_TRUE(detail.update(viewFrom(-20), 1));
  std::vector<std::size_t> indices(4);
  for (const SkinCluster& cluster : detail.triangles().clusters)
  {
    indices[cluster.number / SkinCluster::inBlock] += cluster.indexCount;
  }
  EXPECT_GT(indices[0], 2 * indices[3]);
  EXPECT_FALSE(detail.update(viewFrom(-19.5), 1));
  EXPECT_TRUE(detail.update(viewFrom(-10), 1));
  EXPECT_TRUE(detail.clustersInView(viewFrom(130)).empty());
}

TEST(CoarseDepths, HideOnlyWhatIsBehindEveryPixelThatItCovers)
{
  std::vector<std::uint32_t> depths(std::size_t{ 50 } * 30, ~0U / 2);
  depths[20 * 50 + 41] = ~0U;
  const CoarseDepths coarse(depths.data(), { 10, 5, 60, 35 });
  EXPECT_TRUE(coarse.hides({ { 10, 5, 40, 35 }, 0.51 }));
  EXPECT_FALSE(coarse.hides({ { 10, 5, 40, 35 }, 0.5 }));
  EXPECT_FALSE(coarse.hides({ { 51, 25, 52, 26 }, 0.9 }));
  EXPECT_FALSE(coarse.hides({ { 9, 5, 20, 10 }, 0.9 }));
}

TEST(SliceList, ReadsNumbersRangesAndStepsHoweverTheyAreSpaced)
{
  const auto members = [](const char* list)
  {
    std::vector<int> found;
    for (int number = 0; number < 28; ++number)
    {
      found.insert(found.end(), SliceList(list).holds(number) ? 1 : 0, number);
    }
    return found;
  };
  const std::vector<int> expected{ 5, 10, 11, 12, 20, 23, 26 };
  for (const char* list : { "5,10-12,20:3", " 5 ; 10 - 12,\t20-27 : 3,\r\n", "26-19:3 12-10 5",
         "\xEF\xBB\xBF"
         "5,\xC2\xA0"
         "10\xE2\x80\x93"
         "12,20:3" })
  {
    EXPECT_EQ(members(list), expected) << list;
  }
  EXPECT_TRUE(SliceList(" ").empty());
  for (const char* list : { "0", "-3", "5-", "4:0", "1.5", "five", "1-2-3", "99999999999" })
  {
    EXPECT_THROW(SliceList{ list }, Error) << list;
  }
}

} // namespace
} // namespace outcrop::testing
