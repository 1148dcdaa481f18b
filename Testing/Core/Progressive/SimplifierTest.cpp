#include "Core/Common/Error.h"
#include "Core/Progressive/Simplify/CollapseChecks.h"
#include "Core/Progressive/Simplify/EdgeEdits.h"
#include "Core/Progressive/Simplify/HalfEdgeMesh.h"
#include "Core/Progressive/Simplify/Wedges.h"
#include "Testing/Core/Common/InstructionSets.h"
#include "Testing/Core/Progressive/ProgressiveSamples.h"

#include <omp.h>

namespace outcrop::testing
{

using namespace progressive;

namespace
{

/// Goes through all metrics and placements as the seed rises.
SimplifyOptions optionsOfSeed(unsigned seed)
{
  SimplifyOptions options;
  options.metric = static_cast<CollapseMetric>(seed % 4);
  options.placement = static_cast<Placement>(seed % 3);
  options.locksBorders = seed % 5 == 4;
  return options;
}

bool hasPlace(const Buffer<Vec3>& points, Vec3 place)
{
  return std::find(points.begin(), points.end(), place) != points.end();
}

std::uint64_t countOf(const RefusalCounts& counts, Refusal refusal)
{
  return counts[static_cast<std::size_t>(refusal)];
}

TEST(Simplifier, EveryLevelIsAManifoldOfTheSameTopology)
{
  std::set<std::pair<int, int>> seen;
  for (unsigned seed = 0; seed < 12; ++seed)
  {
    const TriangleSoup soup = randomSoup(seed);
    const std::pair<int, int> topology = topologyOf(soup.triangles);
    seen.insert(topology);
    const ProgressiveMesh mesh = simplify(soup, optionsOfSeed(seed)).mesh;
    EXPECT_LT(mesh.triangleCount(0), soup.triangles.size() * 6 / 10);
    EXPECT_EQ(shapeOf(mesh, mesh.splits.size()), shapeOf(soup.points, soup.triangles));
    for (std::size_t level = 0; level < mesh.splits.size(); ++level)
    {
      ASSERT_EQ(topologyOf(trianglesAt(mesh, level)), topology) << seed << " at " << level;
      ASSERT_GE(mesh.error(level), mesh.error(level + 1));
    }
  }
  EXPECT_GE(seen.size(), 8U);
}

TEST(HalfEdgeMesh, UpAndDownAgainIsTheIdentity)
{
  for (unsigned seed = 0; seed < 8; ++seed)
  {
    const ProgressiveMesh mesh = simplify(randomSoup(seed), optionsOfSeed(seed)).mesh;
    HalfEdgeMesh edges(mesh.vertexCount(0), trianglesAt(mesh, 0));
    std::mt19937 random(seed);
    std::size_t level = 0;
    for (int leg = 0; leg < 8; ++leg)
    {
      const std::size_t goal = leg % 4 == 3 ? mesh.splits.size() : random() % mesh.splits.size();
      for (; level < goal; ++level)
      {
        ASSERT_TRUE(edges.split(operationOf(mesh.splits[level], mesh.childOf(level))));
      }
      for (; level > goal; --level)
      {
        const VertexSplit& split = mesh.splits[level - 1];
        ASSERT_EQ(edges.checkCollapse(split.parent, mesh.childOf(level - 1)), Refusal::None);
        const EdgeOperation record = edges.collapse(split.parent, mesh.childOf(level - 1));
        ASSERT_EQ(std::pair(record.left, record.right), std::pair(split.left, split.right));
      }
      Buffer<TriangleIds> triangles = edges.triangles();
      triangles.resize(mesh.triangleCount(level));
      ASSERT_EQ(triangles, trianglesAt(mesh, level));
    }
  }
}

TEST(HalfEdgeMesh, SplitsUndoAnyCollapsesInEveryBorderCase)
{
  std::set<std::array<bool, 4>> cases;
  for (unsigned seed = 1; seed < 8; ++seed)
  {
    const TriangleSoup soup = randomSoup(seed);
    HalfEdgeMesh edges(soup.points.size(), soup.triangles);
    std::mt19937 random(seed);
    std::vector<EdgeOperation> records;
    HalfEdgeMesh::Ring near;
    HalfEdgeMesh::Ring far;
    for (int attempt = 0; attempt < 1000; ++attempt)
    {
      const auto parent = static_cast<std::uint32_t>(random() % soup.points.size());
      edges.ring(parent, near);
      const std::uint32_t child = near.empty() ? noIndex : near[random() % near.size()].neighbour;
      if (child != noIndex && edges.checkCollapse(parent, child) == Refusal::None)
      {
        edges.ring(child, far);
        const EdgeOperation& record = records.emplace_back(edges.collapse(parent, child));
        cases.insert(std::array{ near.back().corner == noIndex, far.back().corner == noIndex,
          record.left == noIndex, record.right == noIndex });
      }
    }
    Buffer<TriangleIds> left = edges.triangles();
    left.erase(
      std::remove(left.begin(), left.end(), TriangleIds{ noIndex, noIndex, noIndex }), left.end());
    EXPECT_EQ(topologyOf(left), topologyOf(soup.triangles));
    for (; !records.empty(); records.pop_back())
    {
      ASSERT_TRUE(edges.split(records.back()));
    }
    EXPECT_EQ(shapeOf(soup.points, edges.triangles()), shapeOf(soup.points, soup.triangles));
  }
  // Inside, either end on a border, and along a border in either direction.
  EXPECT_EQ(cases.size(), 5U);
}

TEST(Simplifier, ThreadsMakeNoDifference)
{
  const int threads = omp_get_max_threads();
  const auto run = [](int count)
  {
    omp_set_num_threads(count);
    return simplify(torusSoup(220, 90), {}).mesh;
  };
  const ProgressiveMesh one = run(1);
  const ProgressiveMesh three = run(3);
  omp_set_num_threads(threads);
  EXPECT_EQ(one.triangles, three.triangles);
  EXPECT_EQ(one.merged, three.merged);
  EXPECT_EQ(one.deviations, three.deviations);
}

TEST(Simplifier, TheProcessorMakesNoDifference)
{
  const ProgressiveMesh usual = simplify(torusSoup(60, 30), {}).mesh;
  onEachInstructionSet(
    [&]
    {
      const ProgressiveMesh mesh = simplify(torusSoup(60, 30), {}).mesh;
      EXPECT_EQ(mesh.triangles, usual.triangles);
      EXPECT_EQ(mesh.merged, usual.merged);
      EXPECT_EQ(mesh.deviations, usual.deviations);
    });
}

TEST(Simplifier, AFlatSquareBecomesTwoTrianglesWithoutError)
{
  const ProgressiveMesh mesh = simplify(flatSoup(20), {}).mesh;
  const std::size_t level = levelFor(mesh, { DetailGoal::Measure::Error, 1e-4 });
  EXPECT_EQ(mesh.triangleCount(level), 2U);
  EXPECT_DOUBLE_EQ(areaOf(positionsAt(mesh, level), trianglesAt(mesh, level)), 400);
}

TEST(Simplifier, TheErrorTellsHowFarASphereIsMissed)
{
  const TriangleSoup soup = gridSoup(60, 60,
    [](double i, double j)
    {
      const Vec3 at{ i / 30 - 1, j / 30 - 1, 1 };
      return at / length(at) + Vec3{ 5e5, 7e6, 0 };
    });
  const ProgressiveMesh mesh = simplify(soup, {}).mesh;
  for (const double share : { 0.1, 0.01 })
  {
    const std::size_t level = levelFor(mesh, { DetailGoal::Measure::Fraction, share });
    const Buffer<Vec3> at = positionsAt(mesh, level);
    double miss = 0;
    for (const auto& [a, b, c] : trianglesAt(mesh, level))
    {
      for (const Vec3 sample : { at[a], (at[a] + at[b]) / 2, (at[a] + at[b] + at[c]) / 3 })
      {
        miss = std::max(miss, std::abs(length(sample - Vec3{ 5e5, 7e6, 0 }) - 1));
      }
    }
    EXPECT_GT(mesh.error(level), miss);
    EXPECT_LT(mesh.error(level), 8 * miss);
  }
}

TEST(Simplifier, TheLengthAndAreaMetricsTakeTheSmallestFirst)
{
  // The columns narrow towards x = 0.
  const TriangleSoup soup = gridSoup(12, 12,
    [](double i, double j) {
      return Vec3{ i * i, j * (1 + i), 0 };
    });
  for (const CollapseMetric metric :
    { CollapseMetric::EdgeLength, CollapseMetric::TriangleArea, CollapseMetric::SplineLength })
  {
    const ProgressiveMesh mesh = simplify(soup, { metric, Placement::Midpoint }).mesh;
    for (std::size_t split = mesh.splits.size() - 20; split < mesh.splits.size(); ++split)
    {
      EXPECT_LE(mesh.merged[split].x, 16);
    }
  }
}

TEST(Simplifier, EndpointsAndMidpointsAreWhatTheySay)
{
  const TriangleSoup soup = randomSoup(4);
  for (const Vec3 at : simplify(soup, { {}, Placement::Endpoint }).mesh.merged)
  {
    ASSERT_TRUE(hasPlace(soup.points, at));
  }
  const ProgressiveMesh mesh = simplify(soup, { {}, Placement::Midpoint }).mesh;
  for (std::size_t split = 0; split < mesh.splits.size(); ++split)
  {
    const Buffer<Vec3> after = positionsAt(mesh, split + 1);
    ASSERT_LT(
      length(after[mesh.splits[split].parent] + after.back() - 2 * mesh.merged[split]), 1e-5);
  }
}

TEST(Simplifier, LockedVerticesStayAndAreGivenAsTheReason)
{
  TriangleSoup soup = flatSoup(10);
  soup.locked.assign(soup.points.size(), 0);
  soup.locked[5 * 11 + 3] = 1;
  SimplifyOptions options;
  options.locksBorders = true;
  const Simplified result = simplify(soup, options);
  const Buffer<Vec3> left = positionsAt(result.mesh, 0);
  EXPECT_EQ(left.size(), 41U);
  EXPECT_TRUE(hasPlace(left, { 3, 5, 0 }));
  EXPECT_EQ(describe(result.refusals), "80 would move a locked vertex");
}

TEST(Simplifier, MaterialsKeepTheirAreas)
{
  TriangleSoup soup = flatSoup(12);
  for (const TriangleIds& triangle : soup.triangles)
  {
    const Vec3 at = soup.points[triangle[0]];
    soup.materials.push_back(at.x >= 3 && at.x < 8 && at.y >= 2 && at.y < 6 ? 1 : 0);
  }
  const Simplified result = simplify(soup, {});
  const std::size_t level = levelFor(result.mesh, { DetailGoal::Measure::Triangles, 14 });
  const Buffer<TriangleIds> triangles = trianglesAt(result.mesh, level);
  ASSERT_LE(triangles.size(), 14U);
  Buffer<TriangleIds> inner;
  for (std::size_t triangle = 0; triangle < triangles.size(); ++triangle)
  {
    if (soup.materials[result.cells[triangle]] == 1)
    {
      inner.push_back(triangles[triangle]);
    }
  }
  EXPECT_DOUBLE_EQ(areaOf(positionsAt(result.mesh, level), inner), 20);
}

TEST(Simplifier, AFeatureEdgeOutlastsAMetricThatIsBlindToIt)
{
  const TriangleSoup roof = gridSoup(16, 16,
    [](double i, double j) {
      return Vec3{ i, j, -std::abs(i - 8) };
    });
  const auto missOf = [&](double featureAngle)
  {
    const ProgressiveMesh mesh =
      simplify(roof, { CollapseMetric::EdgeLength, Placement::Midpoint, false, featureAngle }).mesh;
    double miss = 0;
    for (const Vec3 at : positionsAt(mesh, levelFor(mesh, { DetailGoal::Measure::Fraction, 0.1 })))
    {
      miss = std::max(miss, std::abs(at.z + std::abs(at.x - 8)));
    }
    return miss;
  };
  EXPECT_LT(missOf(45), 1e-5);
  EXPECT_GT(missOf(180), 0.1);
}

TEST(Simplifier, APeakOfAWeighedArrayIsKept)
{
  TriangleSoup soup = flatSoup(30);
  const auto keepsPeak = [&]
  {
    const ProgressiveMesh mesh = simplify(soup, {}).mesh;
    return hasPlace(
      positionsAt(mesh, levelFor(mesh, { DetailGoal::Measure::Triangles, 30 })), { 11, 17, 0 });
  };
  EXPECT_FALSE(keepsPeak());
  for (const Vec3 at : soup.points)
  {
    soup.heights.push_back(static_cast<float>(0.1 / (1 + length(at - Vec3{ 11, 17, 0 }))));
  }
  EXPECT_TRUE(keepsPeak());
}

Refusal checkCrown(const std::vector<Vec3f>& rim, Vec3f before, Vec3f after, bool isOpen)
{
  Crown crown;
  crown.isOpen = isOpen;
  crown.triangles = static_cast<int>(rim.size()) - (isOpen ? 1 : 0);
  std::copy(rim.begin(), rim.end(), crown.rim.begin());
  crown.rim[rim.size()] = rim[0];
  crown.apexes.fill(before);
  CrownShape shape;
  return checkGeometry(crown, after, 0.05F, shape);
}

TEST(CollapseChecks, EachFaultOfGeometryIsFound)
{
  const std::vector<Vec3f> square{ { 1, -1, 0 }, { 1, 1, 0 }, { -1, 1, 0 }, { -1, -1, 0 } };
  EXPECT_EQ(checkCrown(square, {}, { 0.5F, 0, 0.2F }, false), Refusal::None);
  EXPECT_EQ(checkCrown(square, {}, { 1.5F, 0, 0 }, false), Refusal::FoldOver);
  EXPECT_EQ(checkCrown(square, {}, { 0.99F, 0, 0 }, false), Refusal::ThinTriangle);
  // Two leaves of a book, which close as the end of the spine moves away from them.
  const std::vector<Vec3f> book{ { 1, 0.05F, 0 }, { 0, 0, 0 }, { 1, -0.05F, 0 } };
  EXPECT_EQ(checkCrown(book, { 1, 0, 0.2F }, { 0, 0, 1 }, true), Refusal::ZeroVolume);
  // An open fan that comes to go round more than once.
  const std::vector<Vec3f> spiral{ { 1, 0, 0 }, { 0, 2, 0 }, { -2, 0, 0 }, { 0, -3, 0 },
    { 3, -0.3F, 0 } };
  EXPECT_EQ(checkCrown(spiral, {}, { 0, 0.5F, 0 }, true), Refusal::SelfIntersection);
}

TEST(Simplifier, RepairsAnUnweldedSoupWithRubbishInIt)
{
  const TriangleSoup clean = randomSoup(3);
  TriangleSoup soup;
  std::mt19937 random(1);
  const auto add = [&](Vec3 a, Vec3 b, Vec3 c)
  {
    const auto first = static_cast<std::uint32_t>(soup.points.size());
    soup.points.insert(soup.points.end(), { a, b, c, Vec3{ 1e20, 0, 0 } });
    soup.triangles.push_back({ first, first + 1, first + 2 });
  };
  for (const auto& [a, b, c] : clean.triangles)
  {
    const Buffer<Vec3>& at = clean.points;
    const bool isTurned = random() % 4 == 0;
    add(at[a], at[isTurned ? c : b], at[isTurned ? b : c]);
    if (random() % 9 == 0)
    {
      add(at[b], at[c], at[a]);
      add(at[a], at[a], at[b]);
      add(at[a], at[b], { std::nan(""), 0, 0 });
    }
  }
  const ProgressiveMesh mesh = simplify(soup, {}).mesh;
  EXPECT_EQ(shapeOf(mesh, mesh.splits.size()), shapeOf(clean.points, clean.triangles));
  EXPECT_EQ(topologyOf(trianglesAt(mesh, 0)), topologyOf(clean.triangles));
}

TEST(Simplifier, NoLevelOfAHeightFieldOverhangs)
{
  for (unsigned seed = 0; seed < 24; ++seed)
  {
    // Terraced or rough, gentle or steep, along any axis and either way, with a hole.
    std::mt19937 random(seed);
    const int axis = static_cast<int>(seed % 3);
    const double way = seed % 2 == 0 ? 1 : -1;
    TriangleSoup soup = gridSoup(40, 40,
      [&](double i, double j)
      {
        const double height =
          6 * std::sin(i / 7) * std::cos(j / 5) + static_cast<double>(random() % 64) / 64;
        Vec3 at{};
        at[axis] = (seed % 4 < 2 ? std::round(height) : height) * std::pow(4, seed % 5) / 8;
        at[(axis + 1) % 3] = 5e5 + way * i;
        at[(axis + 2) % 3] = 7e6 + j;
        return at;
      });
    soup.triangles.erase(soup.triangles.begin() + 1620, soup.triangles.begin() + 1640);
    const ProgressiveMesh mesh = simplify(soup, optionsOfSeed(seed / 2)).mesh;
    EXPECT_LT(mesh.triangleCount(0), soup.triangles.size() / 8) << seed;
    for (std::size_t level = 0; level < mesh.splits.size(); level += 1 + level / 8)
    {
      const Buffer<Vec3> at = positionsAt(mesh, level);
      for (const auto& [a, b, c] : trianglesAt(mesh, level))
      {
        ASSERT_GT(way * cross(at[b] - at[a], at[c] - at[a])[axis], 0) << seed << " at " << level;
      }
    }
  }
}

TEST(Simplifier, AnUnevenTextureKeepsItsPlaceOnAFlatSheet)
{
  const auto textureAt = [](Vec3 at) { return Vec3{ at.x * at.x / 1600, std::sin(at.y / 20), 0 }; };
  TriangleSoup soup = flatSoup(40);
  for (const Vec3 at : soup.points)
  {
    soup.texture.push_back({ textureAt(at).as<float>().x, textureAt(at).as<float>().y });
  }
  for (const Placement placement : { Placement::Optimal, Placement::Midpoint })
  {
    const Simplified result = simplify(soup, { {}, placement });
    const LevelMesh level = meshAt(result.mesh, valueSources(result, std::equal_to<>()),
      levelFor(result.mesh, { DetailGoal::Measure::Triangles, 200 }));
    for (const TriangleIds& ids : level.triangles)
    {
      Vec3 centre{};
      Vec3 drawn{};
      for (const std::uint32_t id : ids)
      {
        ASSERT_EQ(level.positions[id], soup.points[level.points[id]]);
        centre += level.positions[id] / 3;
        drawn += textureAt(level.positions[id]) / 3;
      }
      // An even grid of as many triangles would miss by 0.005.
      ASSERT_LT(length(drawn - textureAt(centre)), 0.015);
    }
  }
}

TEST(Simplifier, AnyHeapOfTrianglesGivesValidLevels)
{
  for (unsigned seed = 0; seed < 150; ++seed)
  {
    std::mt19937 random(seed);
    TriangleSoup soup = flatSoup(1 + seed % 5);
    const auto any = [&] { return static_cast<std::uint32_t>(random() % soup.points.size()); };
    soup.triangles.resize(seed % 3 == 0 ? 0 : soup.triangles.size());
    for (unsigned extra = 0; extra < seed % 23; ++extra)
    {
      soup.triangles.push_back({ any(), any(), any() });
      soup.points[any()].z = static_cast<double>(random() % 2);
    }
    const ProgressiveMesh mesh = simplify(soup, optionsOfSeed(seed)).mesh;
    ASSERT_EQ(topologyOf(trianglesAt(mesh, 0)), topologyOf(mesh.triangles)) << seed;
  }
}

TEST(Simplifier, StopsWhenAsked)
{
  EXPECT_THROW(
    simplify(flatSoup(20), {}, Progress([](double done) { return done < 0.5; })), Aborted);
}

TEST(Levels, ASeamKeepsItsTwoSides)
{
  // As texture coordinates would, the torus's points differ across both its seams.
  TriangleSoup soup = torusSoup(48, 24);
  soup.sameValues = [](std::uint32_t a, std::uint32_t b) { return a == b; };
  const Simplified result = simplify(soup, {});
  const LevelMesh level = meshAt(result.mesh, valueSources(result, soup.sameValues),
    levelFor(result.mesh, { DetailGoal::Measure::Fraction, 0.1 }));
  // Cut along both, it is a disc.
  EXPECT_EQ(topologyOf(level.triangles), std::pair(1, 1));
  for (const auto& [a, b, c] : level.triangles)
  {
    const auto [low, high] =
      std::minmax({ level.points[a] % 49, level.points[b] % 49, level.points[c] % 49 });
    EXPECT_LT(high - low, 16U);
  }
}

TEST(Levels, AGeomorphEndsInTheShapeOfTheCoarserLevel)
{
  const Simplified result = simplify(randomSoup(2), {});
  const auto at = [&](std::size_t level, Geomorph morph)
  { return meshAt(result.mesh, valueSources(result, {}), level, morph); };
  const LevelMesh fine = at(60, {});
  const LevelMesh half = at(60, { 20, 0.5 });
  const LevelMesh end = at(60, { 20, 1 });
  const LevelMesh coarse = at(20, {});
  EXPECT_EQ(end.triangles, fine.triangles);
  EXPECT_NEAR(
    areaOf(end.positions, end.triangles), areaOf(coarse.positions, coarse.triangles), 1e-9);
  for (std::size_t point = 0; point < fine.positions.size(); ++point)
  {
    EXPECT_LT(
      length(fine.positions[point] + end.positions[point] - 2 * half.positions[point]), 1e-12);
  }
}

EditedMesh editOne(EdgeEdits::Operation operation, std::uint32_t a, std::uint32_t b)
{
  EdgeEdits edits;
  edits.operation = operation;
  edits.points.assign(25, 0);
  edits.points[a] = edits.points[b] = 1;
  return editEdges(flatSoup(4), edits);
}

TEST(EdgeEdits, ACollapseTakesAVertexAndTwoTriangles)
{
  const LevelMesh mesh = editOne(EdgeEdits::Operation::Collapse, 11, 12).mesh;
  EXPECT_EQ(mesh.triangles.size(), 30U);
  EXPECT_TRUE(hasPlace(mesh.positions, { 1.5, 2, 0 }));
  EXPECT_DOUBLE_EQ(areaOf(mesh.positions, mesh.triangles), 16);
  // This diagonal cuts off a corner of the square.
  EXPECT_EQ(countOf(editOne(EdgeEdits::Operation::Collapse, 3, 9).outcomes, Refusal::Border), 1U);
}

TEST(EdgeEdits, AFlipGivesTheOtherDiagonal)
{
  const LevelMesh mesh = editOne(EdgeEdits::Operation::Flip, 6, 12).mesh;
  const HalfEdgeMesh edges(25, mesh.triangles);
  EXPECT_TRUE(edges.hasEdge(7, 11));
  EXPECT_FALSE(edges.hasEdge(6, 12));
  EXPECT_DOUBLE_EQ(areaOf(mesh.positions, mesh.triangles), 16);
  EXPECT_EQ(countOf(editOne(EdgeEdits::Operation::Flip, 0, 1).outcomes, Refusal::KeptLine), 1U);
}

} // namespace
} // namespace outcrop::testing
