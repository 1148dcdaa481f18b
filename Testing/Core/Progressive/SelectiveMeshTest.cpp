#include "Core/Common/Gather.h"
#include "Core/Progressive/Simplify/Wedges.h"
#include "Core/Progressive/View/DrawnMesh.h"
#include "Testing/Core/Progressive/ProgressiveSamples.h"

namespace outcrop::testing
{

using namespace progressive;

namespace
{

struct Refinable
{
  explicit Refinable(const TriangleSoup& soup, const SimplifyOptions& options = {})
    : simplified(simplify(soup, options))
    , sources(valueSources(simplified, soup.sameValues))
    , graph(simplified.mesh)
    , state(simplified.mesh, graph)
    , drawn(simplified.mesh, sources, graph)
  {
  }

  /// Down the z axis, 500 pixels to a side.
  RefinementView from(Vec3 eye, double zoom, bool hidesBacks = false) const
  {
    eye -= graph.bounds.centre();
    Camera camera{ { { zoom, 0, 0 }, -zoom * eye.x }, { { 0, zoom, 0 }, -zoom * eye.y }, {},
      { { 0, 0, -1 }, eye.z }, 500, 500, eye };
    camera.pixelsPerLength = 250 * zoom;
    return { camera, hidesBacks };
  }

  template <typename Where>
  std::size_t adapt(
    const Where& where, float threshold, std::size_t budget = 0, bool morphs = false)
  {
    state.adapt(RefinementNeed(where, simplified.mesh.deviations), threshold, budget);
    drawn.update(state, morphs);
    return drawn.triangles.size();
  }

  Buffer<Vec3> places() const
  {
    Buffer<Vec3> all;
    for (const Vec3f at : drawn.positions)
    {
      all.push_back(at.as<double>() + graph.bounds.centre());
    }
    return all;
  }

  Simplified simplified;
  ValueSources sources;
  RefinementGraph graph;
  SelectiveMesh state;
  DrawnMesh drawn;
};

TEST(SelectiveMesh, AnyLegalOrderOfSplitsEndsInTheOriginal)
{
  for (unsigned seed = 0; seed < 10; ++seed)
  {
    const TriangleSoup soup = randomSoup(seed);
    Refinable model(soup);
    const ProgressiveMesh& mesh = model.simplified.mesh;
    std::mt19937 random(seed);
    std::size_t outOfTurn = 0;
    for (std::uint32_t step = 0; step < mesh.splits.size(); ++step)
    {
      std::vector<std::uint32_t> legal;
      for (std::uint32_t split = 0; split < mesh.splits.size(); ++split)
      {
        if (model.state.isLegal(split))
        {
          legal.push_back(split);
        }
      }
      ASSERT_FALSE(legal.empty());
      const std::uint32_t split = seed % 2 == 0 ? legal.back() : legal[random() % legal.size()];
      outOfTurn += split != step ? 1 : 0;
      model.state.split(split);
    }
    EXPECT_GT(outOfTurn, mesh.splits.size() / 2);
    EXPECT_EQ(shapeOf(mesh.positions, model.state.edges().triangles()),
      shapeOf(soup.points, soup.triangles));
  }
}

TEST(SelectiveMesh, AFrameHasNoCracksAndDoesNotDependOnEarlierOnes)
{
  const TriangleSoup soup = torusSoup(64, 32);
  Refinable model(soup);
  std::mt19937 random(3);
  for (int frame = 0; frame < 12; ++frame)
  {
    const auto any = [&] { return static_cast<double>(random() % 100) / 12 - 4; };
    const RefinementView view =
      model.from({ any(), any(), 7 + any() }, 1 + frame % 4, frame % 2 == 0);
    const std::size_t budget = frame % 3 == 0 ? 0 : 100 + random() % 900;
    const float threshold = frame % 5 == 4 ? -1 : 2;
    const std::size_t count = model.adapt(view, threshold, budget);
    EXPECT_TRUE(budget == 0 || count <= budget);
    EXPECT_EQ(topologyOf(model.drawn.triangles), std::pair(0, 0));

    SelectiveMesh fresh(model.simplified.mesh, model.graph);
    DrawnMesh drawn(model.simplified.mesh, model.sources, model.graph);
    fresh.adapt(RefinementNeed(view, model.simplified.mesh.deviations), threshold, budget);
    drawn.update(fresh, false);
    ASSERT_EQ(drawn.triangles, model.drawn.triangles) << frame;
  }
}

TEST(SelectiveMesh, EachCriterionSavesTrianglesAndASmallMoveChangesFew)
{
  Refinable model(torusSoup(160, 64));
  const std::size_t all = model.adapt(model.from({ 0, 0, 20 }, 3), -1);
  EXPECT_EQ(all, 20480U);
  EXPECT_LT(model.adapt(model.from({ 0, 0, 20 }, 3, true), -1), all * 9 / 10);
  EXPECT_LT(model.adapt(model.from({ 3, 0, 20 }, 30), -1), all / 3);
  EXPECT_GT(model.adapt(model.from({ 0, 0, 20 }, 3), -1, 5000), 4900U);
  const std::size_t count = model.adapt(model.from({ 0, 0, 20 }, 3), 1);
  EXPECT_LT(count, all / 2);
  const std::uint64_t before = model.state.changes();
  model.adapt(model.from({ 0, 0, 19.9 }, 3), 1);
  EXPECT_LT(model.state.changes() - before, count / 50);
  EXPECT_TRUE(model.drawn.encloses({ 3, 0, 0 }));
  EXPECT_FALSE(model.drawn.encloses({ 0, 0, 0 }));
  EXPECT_FALSE(model.drawn.encloses({ 3, 0, -1.5 }));
}

TEST(SelectiveMesh, ARegionHasAllItsVertices)
{
  const TriangleSoup soup = flatSoup(60);
  Refinable model(soup);
  EXPECT_LT(model.adapt(RefinementRegion{ { -10, -10, 0 }, 5, 0 }, 1), soup.triangles.size() / 4);
  EXPECT_EQ(model.drawn.solidTriangles, 0U);
  const Buffer<Vec3> places = model.places();
  for (const Vec3 at : soup.points)
  {
    EXPECT_TRUE(length(at - Vec3{ 20, 20, 0 }) > 5 || std::count(places.begin(), places.end(), at));
  }
}

TEST(SelectiveMesh, GeomorphsTakeTheJumpsOutOfAZoom)
{
  Refinable model(torusSoup(40, 20));
  const auto largestJump = [&](bool morphs)
  {
    double jump = 0;
    double last = 0;
    for (int step = 0; step < 150; ++step)
    {
      model.adapt(model.from({ 0, 0, 200 - step * 0.2 }, 3), 2, 0, morphs);
      const double area = areaOf(model.places(), model.drawn.triangles);
      jump = step > 0 ? std::max(jump, std::abs(area - last)) : 0;
      last = area;
    }
    return jump;
  };
  EXPECT_LT(largestJump(true), largestJump(false) / 4);
}

TEST(SelectiveMesh, ValuesGoAsFarAsTheirVertices)
{
  for (const bool hasSeams : { false, true })
  {
    TriangleSoup soup = torusSoup(40, 20);
    soup.sameValues = [=](std::uint32_t a, std::uint32_t b) { return a == b || !hasSeams; };
    // With these, a vertex that is not under way is at its point.
    Refinable model(soup, { CollapseMetric::Quadric, Placement::Endpoint });
    model.adapt(model.from({ 0, 0, 60 }, 3), 2, 0, true);
    Buffer<Vec3> values = gathered(soup.points, model.drawn.morphPoints());
    EXPECT_GT(values.size(), model.drawn.points.size() + 30);
    model.drawn.morph(values, 1, mixed<Vec3>);
    const Buffer<Vec3> places = model.places();
    std::size_t apart = 0;
    for (std::size_t vertex = 0; vertex < places.size(); ++vertex)
    {
      apart += length(values.at(vertex) - places[vertex]) > 1e-5 ? 1 : 0;
    }
    EXPECT_LE(apart, hasSeams ? places.size() / 20 : 0);
  }
}

TEST(SelectiveMesh, ColoursKeepDetailThatTheShapeDoesNotNeed)
{
  TriangleSoup soup = flatSoup(40);
  soup.sameValues = [](std::uint32_t a, std::uint32_t b) { return a == b; };
  Refinable model(soup);
  constexpr std::uint32_t spot = 17 * 41 + 9;
  std::vector<std::uint8_t> colors(4 * soup.points.size());
  colors[4 * spot + 1] = 200;
  const Buffer<float> errors =
    errorsWithColors(model.simplified.mesh, model.sources, model.graph, colors.data(), false, 20);
  model.state.adapt(RefinementNeed(model.from({ 20, 20, 60 }, 2), errors), 1);
  model.drawn.update(model.state, false);
  const Buffer<std::uint32_t>& points = model.drawn.points;
  const auto found = std::find(points.begin(), points.end(), spot);
  ASSERT_NE(found, points.end());
  EXPECT_EQ(model.places()[found - points.begin()], soup.points[spot]);
  EXPECT_LT(points.size(), soup.points.size() / 4);
}

} // namespace
} // namespace outcrop::testing
