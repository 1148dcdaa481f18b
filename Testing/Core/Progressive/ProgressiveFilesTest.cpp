#include "Core/Formats/Pmesh/OffFile.h"
#include "Core/Formats/Pmesh/OplFile.h"
#include "Core/Formats/Pmesh/PmeshLayout.h"
#include "Core/Formats/Pmesh/PmeshReader.h"
#include "Core/Formats/Pmesh/PmeshWriter.h"
#include "Core/Progressive/Simplify/Wedges.h"
#include "Core/Progressive/View/RefinedSurface.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Common/TestFolder.h"
#include "Testing/Core/Progressive/ProgressiveSamples.h"

#include <numeric>

namespace outcrop::testing
{

using namespace progressive;

namespace
{

/// A simplified soup whose points and cells have their own numbers as values.
StoredMesh numberedMesh(TriangleSoup soup)
{
  soup.sameValues = [](std::uint32_t a, std::uint32_t b) { return a == b; };
  Simplified simplified = simplify(soup, {});
  StoredMesh stored;
  stored.sources = valueSources(simplified, soup.sameValues);
  stored.mesh = std::move(simplified.mesh);
  for (const bool isOnCells : { false, true })
  {
    std::vector<std::uint32_t> numbers(isOnCells ? soup.triangles.size() : soup.points.size());
    std::iota(numbers.begin(), numbers.end(), 0);
    const char* bytes = reinterpret_cast<const char*>(numbers.data());
    stored.arrays.push_back({ "Number", isOnCells, ValueArray::Type::UInt32,
      ValueArray::Role::Scalars, 1, { bytes, bytes + 4 * numbers.size() } });
  }
  return stored;
}

/// For each corner of a level: its place, its point's value and its cell's.
std::vector<std::array<double, 5>> cornersOf(const StoredMesh& stored, std::size_t level)
{
  const LevelMesh mesh = meshAt(stored.mesh, stored.sources, level);
  const auto valueOf = [&](std::size_t array, std::size_t row)
  {
    std::uint32_t value = 0;
    std::memcpy(&value, &stored.arrays.at(array).bytes.at(4 * row), 4);
    return static_cast<double>(value);
  };
  std::vector<std::array<double, 5>> corners;
  for (std::size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle)
  {
    for (const std::uint32_t id : mesh.triangles[triangle])
    {
      const Vec3 at = mesh.positions[id];
      corners.push_back({ at.x, at.y, at.z, valueOf(0, mesh.points[id]),
        valueOf(1, stored.sources.cells[triangle]) });
    }
  }
  return corners;
}

/// With some triangles on points of their own, which makes seams that start and end anywhere.
TriangleSoup soupWithSeams(unsigned seed)
{
  TriangleSoup soup = randomSoup(seed);
  std::mt19937 random(seed);
  for (TriangleIds& triangle : soup.triangles)
  {
    for (std::uint32_t& point : triangle)
    {
      if (random() % (2 + 3 * seed) == 0)
      {
        soup.points.push_back(Vec3(soup.points[point]));
        point = static_cast<std::uint32_t>(soup.points.size() - 1);
      }
    }
  }
  return soup;
}

class ProgressiveFiles : public ::testing::Test
{
protected:
  std::string write(const StoredMesh& stored, PmeshOptions options = {})
  {
    writePmesh(path, stored.mesh, stored.sources, stored.arrays, options);
    return folder.read("a.pmesh");
  }

  template <typename Read>
  static void expectRefused(const Read& read, const std::string& words)
  {
    try
    {
      read();
      ADD_FAILURE() << "Not refused: " << words;
    }
    catch (const Error& error)
    {
      EXPECT_NE(std::string(error.what()).find(words), std::string::npos) << error.what();
    }
  }

  TestFolder folder;
  std::string path = folder.path("a.pmesh");
  OplPair pair{ folder.path("pair.opl") };
};

TEST_F(ProgressiveFiles, EveryLevelComesBackBitForBitHoweverFarTheFileIsRead)
{
  for (unsigned seed = 0; seed < 9; ++seed)
  {
    const StoredMesh stored = numberedMesh(
      seed == 8 ? torusSoup(24, 12) : (seed % 2 == 0 ? randomSoup(seed) : soupWithSeams(seed)));
    write(stored);
    PmeshReader reader(path);
    const std::size_t count = stored.mesh.splits.size();
    for (std::size_t step = 0; step <= 2 * count; step += seed < 2 ? 1 : count / 7)
    {
      const std::size_t level = step <= count ? step : 2 * count - step;
      const auto vertices = static_cast<double>(stored.mesh.vertexCount(level));
      const StoredMesh& read = reader.read({ DetailGoal::Measure::Vertices, vertices });
      ASSERT_EQ(cornersOf(read, level), cornersOf(stored, level)) << seed << " at " << level;
      ASSERT_EQ(read.mesh.error(level), stored.mesh.error(level));
      ASSERT_EQ(read.warning, "");
    }
  }
}

TEST_F(ProgressiveFiles, QuantisedPointsAreWithinHalfAStep)
{
  const StoredMesh stored = numberedMesh(torusSoup(60, 30));
  const std::size_t exact = write(stored).size();
  EXPECT_LT(write(stored, { false, 10 }).size(), exact / 3);
  PmeshReader reader(path);
  const ProgressiveMesh& read = reader.read({}).mesh;
  ASSERT_EQ(read.triangles, stored.mesh.triangles);
  double miss = 0;
  for (std::size_t vertex = 0; vertex < read.positions.size(); ++vertex)
  {
    const Vec3 step = read.positions[vertex] - stored.mesh.positions[vertex];
    ASSERT_LT(largest(absolute(step)), 8.2 / 1023 / 2);
    miss = std::max(miss, length(step));
  }
  EXPECT_GE(reader.read({}).roundingError, miss);
}

TEST_F(ProgressiveFiles, AFileIsReadOnlyAsFarAsNeededAndAsItArrives)
{
  const StoredMesh stored = numberedMesh(torusSoup(60, 30));
  const std::string bytes = write(stored);
  PmeshReader reader(path);
  reader.read({ DetailGoal::Measure::Fraction, 0.1 });
  EXPECT_LT(reader.bytesRead(), bytes.size() / 5);

  std::size_t level = 0;
  for (std::size_t size = bytes.size() / 12; size < bytes.size(); size += bytes.size() / 4)
  {
    folder.write("a.pmesh", bytes.substr(0, size));
    const StoredMesh& read = reader.read({});
    EXPECT_NE(read.warning.find("a.pmesh: it is cut short"), std::string::npos);
    EXPECT_GT(read.mesh.splits.size(), level);
    level = read.mesh.splits.size();
    EXPECT_EQ(cornersOf(read, level), cornersOf(stored, level));
  }
  folder.write("a.pmesh", bytes);
  EXPECT_EQ(reader.read({}).mesh.triangles, stored.mesh.triangles);
  EXPECT_EQ(reader.read({}).warning, "");
  write(numberedMesh(torusSoup(70, 30)));
  EXPECT_EQ(reader.read({}).mesh.triangles.size(), 4200U);
}

TEST_F(ProgressiveFiles, DamageIsNamed)
{
  std::string bytes = write(numberedMesh(torusSoup(24, 12)));
  const auto read = [&](const std::string& content)
  { return PmeshReader(folder.write("a.pmesh", content)).read({}).warning; };
  expectRefused([&] { read(bytes.substr(0, 150)); }, "not even its coarsest mesh");
  expectRefused([&] { read("ply\n"); }, "no progressive mesh");
  bytes[bytes.size() - 9] ^= 1;
  EXPECT_NE(read(bytes).find("checksum is wrong"), std::string::npos);
  bytes[8] = 2;
  expectRefused([&] { read(bytes); }, "version 2");
}

TEST_F(ProgressiveFiles, DamageBehindRightChecksumsIsSafe)
{
  const auto read = [&](std::string bytes)
  {
    pmesh::Frame frame{};
    for (std::size_t at = 12; at + sizeof(frame) <= bytes.size(); at += sizeof(frame) + frame.bytes)
    {
      std::memcpy(&frame.bytes, &bytes[at], sizeof(frame.bytes));
      frame.checksum =
        pmesh::checksumOf(bytes.substr(at + sizeof(frame), frame.bytes), frame.checksum);
      std::memcpy(&bytes[at], &frame, sizeof(frame));
    }
    PmeshReader reader(folder.write("a.pmesh", bytes));
    const StoredMesh& stored = reader.read({});
    const auto half = std::make_shared<const Simplified>(
      hierarchyUpTo(stored.mesh, stored.sources, stored.mesh.splits.size() / 2));
    RefinedSurface surface(
      std::make_shared<const RefinableMesh>(half, Progress()), std::equal_to());
    surface.adapt(RefinementRegion{ {}, 1, 0 }, {});
    surface.normals();
  };
  expectSafeWhenDamaged(write(numberedMesh(soupWithSeams(1)), { false, 8 }), "a.pmesh", read);
  expectSafeWhenDamaged(write(numberedMesh(flatSoup(5))), "a.pmesh", read);
}

TEST_F(ProgressiveFiles, APairGivesBackEveryLevelInAllSevenCases)
{
  std::set<std::string> cases;
  const auto noteCases = [&]
  {
    std::istringstream lines(folder.read("pair.opl"));
    for (std::string line; std::getline(lines, line);)
    {
      cases.insert(line.substr(2, line.find(' ', 2) - 2));
    }
  };
  // The simplifier never lets the child be the one on the border, so these are made by hand.
  for (const std::uint32_t last : { 2, 3 })
  {
    ProgressiveMesh mesh;
    mesh.positions = { { 1, 1, 0 }, { 4, 0, 0 }, { 3, 3, 0 }, { 0, 4, 0 } };
    mesh.triangles = { { 0, 1, 2 }, { 0, 2, 3 } };
    mesh.positions.resize(last + 1);
    mesh.triangles.resize(last - 1);
    mesh.positions.push_back({ 0, 0, 0 });
    mesh.triangles.insert(mesh.triangles.end(), { { 0, last + 1, 1 }, { last + 1, 0, last } });
    mesh.splits = { { 0, 1, last, last - 1, 0 } };
    mesh.merged = { { 0, 0, 0 } };
    writeOplPair(pair, mesh, 0, false);
    EXPECT_EQ(shapeOf(readOplPair(pair).mesh, 1), shapeOf(mesh, 1));
    noteCases();
  }
  for (unsigned seed = 0; seed < 24; ++seed)
  {
    const ProgressiveMesh mesh = simplify(seed % 2 == 0 ? flatSoup(3 + seed / 4) : randomSoup(seed),
      { static_cast<CollapseMetric>(seed / 2 % 4) })
                                   .mesh;
    const std::size_t base = seed % 3;
    writeOplPair(pair, mesh, base, false);
    const StoredMesh read = readOplPair(pair);
    ASSERT_EQ(read.mesh.splits.size(), mesh.splits.size() - base);
    for (std::size_t level = mesh.splits.size(); level >= base + 5; level -= 5)
    {
      ASSERT_EQ(shapeOf(read.mesh, level - base), shapeOf(mesh, level)) << seed;
    }
    noteCases();
  }
  EXPECT_EQ(cases.size(), 7U);
}

// The six operations are the example of Varela (2004), section 4.5. It does not list the mesh,
// which is worked out here from them: a grid of 5 x 4 points with all diagonals one way.
TEST_F(ProgressiveFiles, VarelasExampleGivesItsGrid)
{
  // For each point of the grid, the vertex that stands for it in the coarse mesh.
  const std::array<std::uint32_t, 20> coarse{ 0, 1, 2, 3, 4, 5, 1, 2, 6, 6, 7, 7, 8, 8, 9, 10, 11,
    12, 8, 13 };
  TriangleSoup grid = gridSoup(4, 3, [](double i, double j) { return Vec3{ 50 * i, 0, 50 * j }; });
  std::ostringstream off;
  off << "OFF\n14 12 0\n";
  for (std::uint32_t vertex = 0; vertex < 14; ++vertex)
  {
    const Vec3 at = grid.points[std::find(coarse.begin(), coarse.end(), vertex) - coarse.begin()];
    off << at.x << " 0 " << at.z << "\n";
  }
  for (auto& [a, b, c] : grid.triangles)
  {
    std::swap(b, c);
    if (coarse[a] != coarse[b] && coarse[b] != coarse[c] && coarse[c] != coarse[a])
    {
      off << "3 " << coarse[a] << " " << coarse[b] << " " << coarse[c] << "\n";
    }
  }
  folder.write("pair.off", off.str());
  folder.write("pair.opl",
    "1 2.(c).i 8 9 25 12 24 150 2 150 0 125 12 100 1\n"
    "1 2.(c).i 7 12 21 5 20 0 32 100 0 50 24 100 1\n"
    "1 2.(b).i 6 9 19 2 18 150 22 50 1 200 27 50 0\n"
    "1 2.(b).i 1 2 14 5 16 50 34 50 1 50 30 0 0\n"
    "1 2.(a) 25 24 23 2 22 100 14 100 1 150 10 100 1\n"
    "1 2.(b).i 2 18 15 16 17 100 19 50 1 100 22 0 0\n");
  ProgressiveMesh mesh = readOplPair(pair).mesh;
  for (Vec3& at : mesh.positions)
  {
    at.y = 0;
  }
  EXPECT_EQ(shapeOf(mesh.positions, mesh.triangles), shapeOf(grid.points, grid.triangles));
}

TEST_F(ProgressiveFiles, APairThatIsCutShortWarnsAndDamageIsSafe)
{
  writeOplPair(pair, simplify(flatSoup(4), {}).mesh, 3, true);
  const std::string opl = folder.read("pair.opl");
  const std::string off = folder.read("pair.off");
  for (const std::size_t size : { opl.find('\n') + 1, opl.find('\n') + 12 })
  {
    folder.write("pair.opl", opl.substr(0, size));
    EXPECT_NE(readOplPair(pair).warning.find("cut short after 1 operations"), std::string::npos);
  }
  for (const std::string name : { "pair.opl", "pair.off" })
  {
    folder.write("pair.opl", opl);
    expectSafeWhenDamaged(name == "pair.opl" ? opl : off, "pair.o",
      [&](const std::string& bytes)
      {
        folder.write(name, bytes);
        readOplPair(pair);
      });
  }
}

TEST_F(ProgressiveFiles, APairIsFoundWhateverTheCaseOfItsEndings)
{
  folder.write("a.off", "");
  EXPECT_EQ(OplPair(folder.path("a.OPL")).off, folder.path("a.off"));
  EXPECT_EQ(OplPair(folder.path("b.OPL")).off, folder.path("b.OFF"));
  EXPECT_EQ(OplPair(folder.path("b.Off")).off, folder.path("b.Off"));
}

TEST_F(ProgressiveFiles, OffHasPolygonsNormalsAndColours)
{
  const std::string off = "\xEF\xBB\xBF# A tent\r\nCNOFF 5 2 0\r\n\r\n"
                          "0 0 0  0 0 1  1 0 0\r\n1 0 0  0 0 1  0 0.5 0\r\n1 1 0  0 0 1  0 0 1\r\n"
                          "0 1 0  0 0 1  1 1 1 # white\r\n0,5 2e0 1  0 1 0  0 0 0\r\n"
                          "4 0 1 2 3  200 100 0\r\n3\t3 2 4\r\n";
  const auto read = [&](const std::string& bytes) { return readOff(folder.write("a.off", bytes)); };
  const OffMesh mesh = read(off);
  EXPECT_EQ(mesh.points.back(), (Vec3{ 0.5, 2, 1 }));
  EXPECT_EQ(mesh.starts, (Buffer<std::uint32_t>{ 0, 4, 7 }));
  EXPECT_EQ(mesh.corners, (Buffer<std::uint32_t>{ 0, 1, 2, 3, 3, 2, 4 }));
  ASSERT_EQ(mesh.arrays.size(), 3U);
  EXPECT_EQ(mesh.arrays[0].bytes.size(), 60U);
  EXPECT_EQ(static_cast<std::uint8_t>(mesh.arrays[1].bytes[5]), 128);
  EXPECT_EQ(mesh.arrays[2].bytes[1], 100);

  expectRefused(
    [&] { read("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 1 2 3\n"); }, "a.off:6: a face has vertex 3");
  expectRefused([&] { read("OFF\n4 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n"); }, "a.off:6: vertex 3");
  expectRefused([&] { read("OFF\n900000000 1 0\n0 0 0\n"); }, "cut short");
  expectRefused([&] { read("4OFF\n"); }, "three dimensions");
  expectSafeWhenDamaged(off, "a.off", read);
}

} // namespace
} // namespace outcrop::testing
