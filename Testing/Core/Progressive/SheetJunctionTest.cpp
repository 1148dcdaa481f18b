#include "Core/Formats/Pmesh/OplFile.h"
#include "Core/Formats/Pmesh/PmeshReader.h"
#include "Core/Formats/Pmesh/PmeshWriter.h"
#include "Core/Progressive/Simplify/Wedges.h"
#include "Core/Progressive/View/DrawnMesh.h"
#include "Testing/Core/Common/TestFolder.h"
#include "Testing/Core/Progressive/ProgressiveSamples.h"

#include <omp.h>

namespace outcrop::testing
{

using namespace progressive;

namespace
{

/// Adds the unit squares from `corner` along two vectors, each along an axis, as a new block.
void addSheet(TriangleSoup& soup, Vec3 corner, Vec3 along, Vec3 across)
{
  const TriangleSoup sheet =
    gridSoup(static_cast<std::uint32_t>(length(along)), static_cast<std::uint32_t>(length(across)),
      [&](double i, double j)
      { return corner + along / length(along) * i + across / length(across) * j; });
  const auto first = static_cast<std::uint32_t>(soup.points.size());
  soup.points.insert(soup.points.end(), sheet.points.begin(), sheet.points.end());
  for (const auto& [a, b, c] : sheet.triangles)
  {
    soup.triangles.push_back({ first + a, first + b, first + c });
  }
  soup.blocks.resize(soup.triangles.size(), first);
}

/// A plate of square bays, with a web along every side of each.
TriangleSoup grillage(int bays, double bay, double height)
{
  TriangleSoup soup;
  const double side = bays * bay;
  addSheet(soup, {}, { side, 0, 0 }, { 0, side, 0 });
  for (int web = 0; web <= bays; ++web)
  {
    addSheet(soup, { 0, web * bay, 0 }, { side, 0, 0 }, { 0, 0, height });
    addSheet(soup, { web * bay, 0, 0 }, { 0, side, 0 }, { 0, 0, height });
  }
  return soup;
}

/// The same surface as people have it. Every triangle has its own points, or each place has one.
/// The sheets are blocks or not, and the whole is turned and moved to map coordinates or not.
TriangleSoup inSomeForm(const TriangleSoup& given, unsigned form)
{
  TriangleSoup soup;
  std::map<std::array<double, 3>, std::uint32_t> numbers;
  for (const TriangleIds& triangle : given.triangles)
  {
    for (std::uint32_t& point : soup.triangles.emplace_back(triangle))
    {
      const Vec3 at = given.points[point];
      point = static_cast<std::uint32_t>(soup.points.size());
      point =
        form & 1 ? point : numbers.emplace(std::array{ at.x, at.y, at.z }, point).first->second;
      const Vec3 turned{ (2 * at.x - at.y + 2 * at.z) / 3, (2 * at.x + 2 * at.y - at.z) / 3,
        (2 * at.y + 2 * at.z - at.x) / 3 };
      soup.points.resize(std::max<std::size_t>(soup.points.size(), point + 1),
        form & 2 ? turned + Vec3{ 5e5, 7e6, 0 } : at);
    }
  }
  soup.blocks = form & 4 ? given.blocks : Buffer<std::uint32_t>();
  return soup;
}

/// Of the triangles welded by place: vertices - edges + faces, and how many faces are repeats. A
/// crack between sheets changes the first, and so do sheets that come to share an edge.
template <typename Point>
std::pair<int, int> weldedTopology(
  const Buffer<Point>& points, const Buffer<TriangleIds>& triangles)
{
  using Place = std::array<double, 3>;
  std::array<std::set<std::set<Place>>, 3> simplices;
  for (const TriangleIds& ids : triangles)
  {
    for (unsigned corners = 1; corners < 8; ++corners)
    {
      std::set<Place> simplex;
      for (unsigned corner = 0; corner < 3; ++corner)
      {
        if (const Point at = points[ids[corner]]; corners >> corner & 1)
        {
          simplex.insert({ at.x, at.y, at.z });
        }
      }
      simplices[simplex.size() - 1].insert(simplex);
    }
  }
  return { simplices[0].size() - simplices[1].size() + simplices[2].size(),
    triangles.size() - simplices[2].size() };
}

std::size_t exactTriangles(const TriangleSoup& soup, const SimplifyOptions& options = {})
{
  const ProgressiveMesh mesh = simplify(soup, options).mesh;
  const std::size_t level = levelFor(mesh, { DetailGoal::Measure::Error, 0.01 });
  const Buffer<Vec3> points = positionsAt(mesh, level);
  const Buffer<TriangleIds> triangles = trianglesAt(mesh, level);
  EXPECT_NEAR(areaOf(points, triangles) / areaOf(soup.points, soup.triangles), 1, 1e-5);
  EXPECT_EQ(weldedTopology(points, triangles), weldedTopology(soup.points, soup.triangles));
  return triangles.size();
}

TEST(SheetJunctions, AGrillageEndsWithTwoTrianglesForEachPanel)
{
  for (unsigned form = 0; form < 8; ++form)
  {
    EXPECT_EQ(exactTriangles(inSomeForm(grillage(10, 6, 3), form)), 2U * (100 + 220)) << form;
    EXPECT_EQ(exactTriangles(inSomeForm(grillage(2, 25, 4), form)), 2U * (4 + 12)) << form;
  }
}

TEST(SheetJunctions, SoDoesOneWhosePanelsAreWoundAnyWay)
{
  for (unsigned seed = 0; seed < 8; ++seed)
  {
    TriangleSoup soup = grillage(3, 6, 3);
    for (TriangleIds& ids : soup.triangles)
    {
      const Vec3 centre = (soup.points[ids[0]] + soup.points[ids[1]] + soup.points[ids[2]]) / 3;
      const auto panel =
        static_cast<unsigned>(std::floor(centre.x / 6) + 7 * std::floor(centre.y / 6));
      std::swap(ids[0], ids[std::minstd_rand(1 + 977 * (panel + 50 * seed))() >> 9 & 1]);
    }
    EXPECT_EQ(exactTriangles(inSomeForm(soup, seed)), 2U * (9 + 24)) << seed;
  }
}

TEST(SheetJunctions, SoDoesAPlateWithFlangedStiffeners)
{
  TriangleSoup soup;
  addSheet(soup, {}, { 40, 0, 0 }, { 0, 48, 0 });
  for (int web = 1; web < 6; ++web)
  {
    addSheet(soup, { 0, 8.0 * web, 0 }, { 40, 0, 0 }, { 0, 0, 4 });
    addSheet(soup, { 0, 8.0 * web - 2, 4 }, { 40, 0, 0 }, { 0, 4, 0 });
  }
  for (unsigned form = 0; form < 8; ++form)
  {
    EXPECT_EQ(exactTriangles(inSomeForm(soup, form)), 2U * (6 + 5 * 3)) << form;
  }
}

TEST(SheetJunctions, AStiffenerThatEndsWithinThePlateKeepsOnlyItsEnds)
{
  TriangleSoup soup;
  addSheet(soup, {}, { 20, 0, 0 }, { 0, 20, 0 });
  addSheet(soup, { 4, 9, 0 }, { 11, 0, 0 }, { 0, 0, 3 });
  for (unsigned form = 0; form < 8; ++form)
  {
    // A square with two inner vertices has six.
    EXPECT_EQ(exactTriangles(inSomeForm(soup, form)), 6U + 2) << form;
  }
}

TEST(SheetJunctions, ThreadsMakeNoDifference)
{
  const int threads = omp_get_max_threads();
  std::vector<ProgressiveMesh> meshes;
  for (const int count : { 1, 3 })
  {
    omp_set_num_threads(count);
    meshes.push_back(simplify(inSomeForm(grillage(10, 10, 5), 2), {}).mesh);
  }
  omp_set_num_threads(threads);
  EXPECT_EQ(meshes[0].triangles, meshes[1].triangles);
  EXPECT_EQ(meshes[0].merged, meshes[1].merged);
}

TEST(SheetJunctions, LockedBordersAndPiecesKeepWhatTheyShould)
{
  TriangleSoup soup;
  addSheet(soup, { -4, 0, 0 }, { 8, 0, 0 }, { 0, 8, 0 });
  addSheet(soup, {}, { 0, 8, 0 }, { 0, 0, 4 });
  SimplifyOptions options;
  options.locksBorders = true;
  const auto isLeft = [&](Vec3 place)
  {
    const Buffer<Vec3> left = positionsAt(simplify(soup, options).mesh, 0);
    return std::count(left.begin(), left.end(), place) > 0;
  };
  EXPECT_TRUE(isLeft({ 0, 3, 4 }) && isLeft({ 0, 0, 0 }) && !isLeft({ 0, 3, 0 }));
  options.isPiece = true;
  EXPECT_TRUE(isLeft({ 0, 3, 0 }));
  options.isPiece = false;
  soup.locked.assign(soup.points.size(), 0);
  soup.locked[3 * 9 + 4] = 1;
  EXPECT_TRUE(isLeft({ 0, 3, 0 }) && !isLeft({ 0, 4, 0 }));
}

/// Sheets at random places of a lattice, which is then bent, so that the lines are curved.
TriangleSoup bentSheets(unsigned seed)
{
  std::mt19937 random(seed);
  TriangleSoup soup;
  for (int sheet = 0; sheet < 6; ++sheet)
  {
    std::array<Vec3, 3> spans{};
    spans[0][sheet % 3] = (sheet < 3 ? 1 : 5) + static_cast<int>(random() % 3);
    for (const int side : { 1, 2 })
    {
      const int axis = (sheet + side) % 3;
      spans[0][axis] = static_cast<int>(random() % 3);
      spans[side][axis] = 5 + static_cast<int>(random() % 4);
    }
    addSheet(soup, spans[0], spans[1], spans[2]);
  }
  for (Vec3& at : soup.points)
  {
    at += Vec3{ std::sin(at.y / 3), std::sin(at.z / 2), std::sin(at.x / 4) } / 2;
  }
  return inSomeForm(soup, seed);
}

TEST(SheetJunctions, EveryLevelThatCanBeAskedForIsJoinedAsTheInputIs)
{
  for (unsigned seed = 0; seed < 12; ++seed)
  {
    const TriangleSoup soup = bentSheets(seed);
    const std::pair<int, int> topology = weldedTopology(soup.points, soup.triangles);
    const ProgressiveMesh mesh =
      simplify(soup, { static_cast<CollapseMetric>(seed % 4), static_cast<Placement>(seed % 3) })
        .mesh;
    EXPECT_LT(mesh.triangleCount(0), soup.triangles.size() / 3);
    for (std::size_t goal = mesh.triangleCount(0); goal < soup.triangles.size(); goal += 7)
    {
      const std::size_t level = levelFor(mesh, { DetailGoal::Measure::Triangles, 1.0 * goal });
      ASSERT_LE(mesh.triangleCount(level), goal);
      ASSERT_EQ(weldedTopology(positionsAt(mesh, level), trianglesAt(mesh, level)), topology)
        << seed << " at " << goal;
    }
  }
}

/// A tube that goes through a flat ring in the plane z = 0. Their line is curved, and has no end.
TriangleSoup ringStiffenedTube()
{
  TriangleSoup soup;
  addSheet(soup, { 0, 0, -6 }, { 60, 0, 0 }, { 0, 0, 12 });
  addSheet(soup, { 0, -3, 0 }, { 60, 0, 0 }, { 0, 6, 0 });
  for (Vec3& at : soup.points)
  {
    const double turn = std::fmod(at.x, 60) * std::acos(-1.0) / 30;
    at = { (10 + at.y) * std::cos(turn), (10 + at.y) * std::sin(turn), at.z };
  }
  return inSomeForm(soup, 0);
}

bool isOnTheLine(Vec3 at)
{
  return std::abs(length(at) - 10) < 1e-9 && at.z == 0;
}

/// Whether the tube and the ring have the same vertices on their line, so that each is there twice.
bool arePaired(const std::vector<Vec3>& places)
{
  return places.size() >= 6 &&
    std::all_of(places.begin(), places.end(),
      [&](Vec3 at) { return std::count(places.begin(), places.end(), at) % 2 == 0; });
}

TEST(SheetJunctions, AViewRefinesTheSheetsTogetherEvenInAGeomorph)
{
  const TriangleSoup soup = ringStiffenedTube();
  const Simplified simplified = simplify(soup, {});
  const ValueSources sources = valueSources(simplified, {});
  const RefinementGraph graph(simplified.mesh);
  SelectiveMesh state(simplified.mesh, graph);
  DrawnMesh drawn(simplified.mesh, sources, graph);
  EXPECT_LT(simplified.mesh.triangleCount(0), 100U);
  std::mt19937 random(1);
  std::uniform_real_distribution<double> any(-12, 12);
  for (int frame = 0; frame < 60; ++frame)
  {
    const RefinementRegion region{ { any(random), any(random), any(random) / 2 }, frame % 4 * 0.7 };
    state.adapt(RefinementNeed(region, simplified.mesh.deviations), 1, frame % 3 * 200U);
    drawn.update(state, true);
    std::vector<Vec3> places;
    for (std::size_t vertex = 0; vertex < drawn.points.size(); ++vertex)
    {
      if (isOnTheLine(soup.points[drawn.points[vertex]]))
      {
        places.push_back(drawn.positions[vertex].as<double>());
      }
    }
    ASSERT_TRUE(arePaired(places)) << frame;
  }
}

TEST(SheetJunctions, FilesKeepThemTogetherEvenIfCutShort)
{
  const Simplified simplified = simplify(ringStiffenedTube(), {});
  const TestFolder folder;
  writePmesh(folder.path("a.pmesh"), simplified.mesh, valueSources(simplified, {}), {}, {});
  writeOplPair(OplPair(folder.path("a.opl")), simplified.mesh, 0, false);
  std::vector<ProgressiveMesh> meshes{ readOplPair(OplPair(folder.path("a.opl"))).mesh };
  const std::string whole = folder.read("a.pmesh");
  for (std::size_t eighths = 2; eighths <= 8; ++eighths)
  {
    PmeshReader reader(folder.write("cut.pmesh", whole.substr(0, whole.size() * eighths / 8)));
    meshes.push_back(reader.read({}, Progress()).mesh);
  }
  for (const ProgressiveMesh& mesh : meshes)
  {
    for (int percent = 1; percent <= 100; percent += percent < 12 ? 1 : 11)
    {
      const std::size_t level = levelFor(mesh, { DetailGoal::Measure::Fraction, percent / 100.0 });
      const Buffer<Vec3> all = positionsAt(mesh, level);
      std::vector<Vec3> places;
      std::copy_if(all.begin(), all.end(), std::back_inserter(places), isOnTheLine);
      ASSERT_TRUE(arePaired(places)) << percent;
    }
  }
}

} // namespace
} // namespace outcrop::testing
