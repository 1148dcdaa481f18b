#include "Core/FarVoxels/View/CoherentCulling.h"
#include "Core/FarVoxels/View/Splatter.h"
#include "Testing/Core/Common/InstructionSets.h"
#include "Testing/Core/FarVoxels/FarVoxelSamples.h"

#include <numeric>
#include <random>

namespace outcrop::farvox
{
namespace
{

constexpr std::uint64_t ampleBudget = 1 << 28;

/// In parallel projection from `toEye`, with `half` to each side of `centre` in `size` pixels.
Camera parallelViewOf(Vec3 centre, Vec3 toEye, double half, int size)
{
  toEye = toEye / length(toEye);
  Vec3 right = cross(Vec3{ 0, 1, 0 }, toEye);
  right = right / length(right);
  const auto row = [&](Vec3 slope) { return Affine{ slope, -dot(slope, centre) }; };
  Camera view{ row(right / half), row(cross(toEye, right) / half), row(toEye / -10.0), { {}, 1 },
    size, size, centre, toEye, true };
  view.pixelsPerLength = size / (2 * half);
  return view;
}

/// A blue floor of 1 x 1 in z = 0, and a red closed box over its middle.
class FarVoxelViewing : public ::testing::Test
{
protected:
  FarVoxelViewing()
  {
    SampleModel model;
    model.addSheet({}, { 1, 0, 0 }, { 0, 1, 0 }, 48, sampleBlue);
    model.addBox({ 0.2F, 0.2F, 0.55F }, { 0.8F, 0.8F, 0.9F }, 20, sampleRed);
    model.write(path);
    user.emplace(NodeCache::open(path));
  }

  static Camera fromAbove(int size, double x = 0.5, double half = 0.5)
  {
    return parallelViewOf({ x, 0.5, 0.5 }, { 0, 0, 1 }, half, size);
  }

  /// The colours of the whole window.
  std::vector<Color> frame(const Camera& view, double pixelError, bool waits = true,
    std::uint64_t budget = ampleBudget, const Camera* before = nullptr)
  {
    user->beginFrame(budget, waits);
    ShownCopy copy{ { *user, view, pixelError }, &palette, &illumination,
      { Vec3{ 1, 0, 0 }, Vec3{ 0, 1, 0 }, Vec3{ 0, 0, 1 } }, {}, 0 };
    limitToShare({ &copy.choice }, share);
    splat({ copy }, false, picture);
    if (before)
    {
      copy.choice.prefetch(*before);
    }
    user->endFrame();

    std::vector<Color> colors(view.width * view.height);
    const SplatPixel* pixel = picture.main.pixels.data();
    for (int y = picture.area.bottom; y < picture.area.top; ++y)
    {
      for (int x = picture.area.left; x < picture.area.right; ++x)
      {
        colors[y * view.width + x] = pixel++->color;
      }
    }
    return colors;
  }

  void awaitLoader() const
  {
    while (user->loading() > 0)
    {
      std::this_thread::yield();
    }
  }

  /// Draws as the GUI does, until nothing more is coming.
  std::vector<Color> settled(const Camera& view, std::uint64_t budget)
  {
    std::vector<Color> colors;
    do
    {
      colors = frame(view, 0, false, budget);
      awaitLoader();
      EXPECT_LE(user->cache().bytes(), budget);
    } while (user->isRefining());
    return colors;
  }

  static bool hasHole(const std::vector<Color>& colors)
  {
    return std::any_of(colors.begin(), colors.end(), [](Color of) { return of[3] != 255; });
  }

  void reopen()
  {
    user.reset();
    user.emplace(NodeCache::open(path));
  }

  TestFolder folder;
  std::string path = folder.path("model.farvox");
  std::optional<CacheUser> user;
  Palette palette;
  Illumination illumination;
  Share share;
  SplatPicture picture;
};

/// Everything counts as hidden that lies deeper than `wall`.
struct WallTester : OcclusionTester
{
  void draw(const std::vector<CopyNode>& nodes) override { drawn += nodes.size(); }
  std::vector<bool> test(const std::vector<Footprint>& footprints) override
  {
    ++waits;
    std::vector<bool> isSeen;
    isSeen.reserve(footprints.size());
    for (const Footprint& footprint : footprints)
    {
      isSeen.push_back(footprint.depth < wall);
    }
    return isSeen;
  }

  double wall = 1;
  std::size_t drawn = 0;
  int waits = 0;
};

TEST_F(FarVoxelViewing, VoxelsAndTrianglesCoverThePixelsThatArithmeticGives)
{
  for (const double pixelError : { 0, 1 })
  {
    const std::vector<Color> colors = frame(fromAbove(30), pixelError);
    EXPECT_EQ(picture.counts.voxels > 0, pixelError > 0);
    EXPECT_EQ(picture.counts.triangles > 0, pixelError == 0);
    for (int pixel = 0; pixel < 30 * 30; ++pixel)
    {
      const int row = pixel / 30;
      const double out = std::max(std::abs(pixel % 30 - 14.5), std::abs(row - 14.5));
      // Voxels blend the pixels along an outline.
      if (pixelError == 0 || (std::abs(out - 9) > 1 && out < 14))
      {
        EXPECT_EQ(colors[pixel], (out < 9 ? Color{ 255, 0, 0, 255 } : Color{ 0, 0, 255, 255 }));
      }
    }
  }
}

TEST_F(FarVoxelViewing, NoLevelHasAHoleFromAnyDirection)
{
  std::mt19937 random(3);
  std::normal_distribution<double> any;
  for (int round = 0; round < 200; ++round)
  {
    // The window lies within the ball that the box holds.
    const Vec3 toEye{ any(random), any(random), any(random) };
    const Camera view = parallelViewOf({ 0.5, 0.5, 0.725 }, toEye, 0.1, 4 << round % 4);
    EXPECT_FALSE(hasHole(frame(view, 1 + round % 3))) << round;
  }
}

TEST_F(FarVoxelViewing, WhatIsHiddenOrOutOfViewIsNotLoaded)
{
  frame(fromAbove(64, 0.5, 0.1), 0);
  const std::vector<Node>& nodes = user->cache().hierarchy().nodes;
  user->beginFrame(ampleBudget, false);
  for (std::uint32_t index = 0; index < nodes.size(); ++index)
  {
    const bool isWanted = nodes[index].isLeaf() && nodes[index].bounds.high.z > 0.85F;
    EXPECT_TRUE(isWanted || index == 0 || !user->payload(index)) << index;
  }
  EXPECT_LT(user->cache().loads(), nodes.size() / 2);
}

TEST_F(FarVoxelViewing, AFrameThatDoesNotWaitShowsTheParentUntilAllChildrenAreIn)
{
  const Camera view = fromAbove(64, 0.5, 0.45);
  EXPECT_FALSE(hasHole(frame(view, 0, false)));
  EXPECT_EQ(picture.counts.triangles, 0U);
  EXPECT_TRUE(user->isRefining());
  const std::vector<Color> last = settled(view, ampleBudget);
  EXPECT_EQ(picture.counts.voxels, 0U);
  EXPECT_TRUE(last == frame(view, 0));
}

TEST_F(FarVoxelViewing, ASmallBudgetHoldsAndStillGivesAWholePicture)
{
  const Camera view = fromAbove(64, 0.5, 0.45);
  const std::vector<Color> full = frame(view, 0);
  const std::uint64_t budget = user->cache().bytes() / 3;
  EXPECT_TRUE(frame(view, 0, true, budget) == full);
  EXPECT_LE(user->cache().bytes(), budget);
  EXPECT_FALSE(hasHole(settled(view, budget)));
  EXPECT_GT(picture.counts.voxels, 0U);
}

TEST_F(FarVoxelViewing, ANodeThatComesIntoSightUnloadedHasAnAncestorStandIn)
{
  // This frame opens the way down, but loads only the roof.
  frame(fromAbove(64, 0.5, 0.1), 0);
  const Camera wider = fromAbove(64, 0.5, 0.45);
  EXPECT_FALSE(hasHole(frame(wider, 0, false)));
  EXPECT_TRUE(picture.counts.voxels > 0 && picture.counts.triangles > 0);
  const std::vector<Color> last = settled(wider, ampleBudget);
  EXPECT_TRUE(last == frame(wider, 0));
}

TEST_F(FarVoxelViewing, LoadingRunsAheadOfTheCamera)
{
  const auto readsOnArrival = [&](double xBefore)
  {
    reopen();
    const Camera before = fromAbove(64, xBefore, 0.04);
    const Camera now = fromAbove(64, 0.05, 0.04);
    for (int level = 0; level < 6; ++level)
    {
      frame(now, 0, false, ampleBudget, &before);
      awaitLoader();
    }
    const std::uint64_t loads = user->cache().loads();
    frame(fromAbove(64, 0.95, 0.04), 0);
    return user->cache().loads() - loads;
  };
  EXPECT_GT(readsOnArrival(0.05), 0U);
  EXPECT_EQ(readsOnArrival(-0.1), 0U);
}

TEST_F(FarVoxelViewing, UsersShareOneCacheWhichTheLastEmpties)
{
  frame(fromAbove(64), 0);
  const std::shared_ptr<NodeCache> cache = NodeCache::open(folder.path("./model.farvox"));
  const std::uint64_t bytes = cache->bytes();
  EXPECT_GT(bytes, 0U);
  std::optional<CacheUser> other(cache);
  user.reset();
  EXPECT_EQ(cache->bytes(), bytes);
  other.reset();
  EXPECT_EQ(cache->bytes(), 0U);
}

TEST_F(FarVoxelViewing, ADamagedNodeIsReportedOnceAndItsParentDrawn)
{
  std::string bytes = folder.read("model.farvox");
  for (const Node& node : user->cache().hierarchy().nodes)
  {
    const bool isInRoof =
      node.isLeaf() && node.bounds.touches({ { 0.4F, 0.4F, 0.9F }, { 0.4F, 0.4F, 1 } });
    bytes[node.offset + 5] ^= isInRoof ? 1 : 0;
  }
  folder.write("model.farvox", bytes);
  reopen();
  for (const std::size_t reports : { 1, 0 })
  {
    EXPECT_EQ(frame(fromAbove(50), 0)[20 * 50 + 20], (Color{ 255, 0, 0, 255 }));
    EXPECT_EQ(user->cache().takeDamage().size(), reports);
    EXPECT_GT(picture.counts.voxels, 0U);
  }
}

TEST_F(FarVoxelViewing, TheProcessorMakesNoDifference)
{
  illumination = { { { { 0, 0.6F, 0.8F }, { 1, 1, 1 } } }, {}, { 1, 1, 1 }, { 0.3F, 0.3F, 0.3F },
    5 };
  for (const int size : { 12, 40, 300 })
  {
    const Camera view = parallelViewOf({ 0.5, 0.5, 0.5 }, { 0.4, 0.7, 1 }, 0.8, size);
    const std::vector<Color> usual = frame(view, 1);
    EXPECT_GT(size < 300 ? picture.counts.voxels : picture.counts.triangles, 0U);
    testing::onEachInstructionSet([&] { EXPECT_EQ(frame(view, 1), usual); });
  }
}

TEST_F(FarVoxelViewing, SharesMakeTheWholePictureAndEachLoadsLess)
{
  const Camera view = parallelViewOf({ 0.5, 0.5, 0.5 }, { 0.2, 0.3, 1 }, 0.8, 180);
  const std::vector<Color> whole = frame(view, 1);
  const std::uint64_t bytes = user->cache().bytes();
  std::vector<Color> together(whole.size());
  for (share = { 0, 4 }; share.index < share.count; ++share.index)
  {
    reopen();
    const std::vector<Color> strip = frame(view, 1);
    EXPECT_LT(user->cache().bytes(), bytes * 9 / 10);
    for (std::size_t pixel = 0; pixel < strip.size(); ++pixel)
    {
      EXPECT_FALSE(strip[pixel][3] > 0 && together[pixel][3] > 0);
      together[pixel] = std::max(together[pixel], strip[pixel]);
    }
  }
  EXPECT_GT(std::inner_product(
              whole.begin(), whole.end(), together.begin(), 0.0, std::plus<>(), std::equal_to<>()),
    0.999 * 180 * 180);
}

TEST_F(FarVoxelViewing, CullingTrustsTheLastFrameAndStillFindsWhatComesIntoSight)
{
  user->beginFrame(ampleBudget, true);
  const NodeChoice choice(*user, fromAbove(64), 0);
  std::vector<bool> wasSeen;
  const std::vector<CulledCopy> copies{ { &choice, &wasSeen } };
  const std::size_t all = nodesInView(copies).size();
  const auto draw = [&](double wall)
  {
    WallTester tester;
    tester.wall = wall;
    drawCoherently(copies, tester);
    return tester;
  };
  // The depth 0.51 lies between the box and the floor.
  const WallTester first = draw(0.51);
  const WallTester second = draw(0.51);
  EXPECT_LT(first.drawn, all);
  EXPECT_EQ(second.drawn, first.drawn);
  EXPECT_GT(first.waits, 2);
  EXPECT_EQ(second.waits, 2);
  EXPECT_EQ(draw(1).drawn, all);
}

TEST(FarVoxelOrder, NoVoxelIsDrawnBeforeOneThatItHides)
{
  std::mt19937 random(1);
  std::vector<Voxel> voxels(300);
  for (Voxel& voxel : voxels)
  {
    std::generate(voxel.low.begin(), voxel.low.end(), [&] { return random() % 32 * 8; });
  }
  std::vector<std::uint32_t> order(voxels.size());
  std::iota(order.begin(), order.end(), 0);
  sortBackToFront(voxels, { 0, 31, 0 }, order);
  for (std::size_t first = 0; first < order.size(); ++first)
  {
    for (std::size_t later = first + 1; later < order.size(); ++later)
    {
      const auto& a = voxels[order[first]].low;
      const auto& b = voxels[order[later]].low;
      EXPECT_FALSE(a != b && a[0] <= b[0] && a[1] >= b[1] && a[2] <= b[2]);
    }
  }
}

} // namespace
} // namespace outcrop::farvox
