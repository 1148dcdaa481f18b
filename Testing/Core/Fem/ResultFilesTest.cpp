#include "Core/Formats/Fem/ResultFiles.h"
#include "Core/Fem/ResultArrays.h"
#include "Core/Fem/Tensors.h"
#include "Testing/Core/Common/Damage.h"
#include "Testing/Core/Common/TestFolder.h"

#include <cstring>

namespace outcrop::fem
{
namespace
{

using Arrays = std::map<std::string, Buffer<float>>;

/// Those of the last set.
Arrays allArraysOf(Results& results)
{
  Arrays arrays;
  for (std::size_t set = 0; set < results.sets.size(); ++set)
  {
    readArrays(results, set, arraysOf(results),
      [&](const Field& field, Buffer<float> values) { arrays[field.name] = std::move(values); },
      {});
  }
  return arrays;
}

template <typename Values>
void expectAt(const Values& values, std::size_t point, std::initializer_list<double> right)
{
  std::size_t index = point * right.size();
  for (const double value : right)
  {
    EXPECT_NEAR(values.at(index++), value, 1e-5) << "point " << point;
  }
}

template <typename Number>
std::string bytesOfNumber(Number number, bool isSwapped = false)
{
  const std::string own(reinterpret_cast<const char*>(&number), sizeof(number));
  return isSwapped ? std::string(own.rbegin(), own.rend()) : own;
}

class ResultFiles : public ::testing::Test
{
protected:
  std::shared_ptr<Results> open(const std::string& bytes) const
  {
    return openResults(folder.write("job", bytes), {});
  }
  void expectSafe(const std::string& bytes) const
  {
    testing::expectSafeWhenDamaged(
      bytes, "job", [&](const std::string& own) { allArraysOf(*open(own)); });
  }

  TestFolder folder;
};

std::string frdSample(bool isBinary)
{
  const auto header = [&](const std::string& start, int count)
  {
    return (start + std::string(35 - start.size(), ' ') + std::to_string(count)) +
      std::string(37, ' ') + (isBinary ? "2\n" : "1\n");
  };
  const auto record = [&](int id, Vec3 values)
  {
    std::array<char, 60> line{};
    std::snprintf(
      line.data(), line.size(), " -1%10d%12.5E%12.5E%12.5E\n", id, values.x, values.y, values.z);
    return isBinary ? bytesOfNumber(id) + bytesOfNumber(values.as<float>()) : line.data();
  };
  const std::string end = isBinary ? "" : " -3\n";
  std::string all = "    1C\n" + header("    2C", 2) + record(7, {}) +
    record(900, { 1, 2, -3e-9 }) + end + header("    3C", 1);
  all += isBinary ? bytesOfNumber(std::array{ 5, 11, 0, 2, 7, 900 })
                  : " -1         5   11    0    2\n -2         7       900\n -3\n";
  for (const char* start : { "  100CL  101 0.500000000", "  100CL  102 1.500000000" })
  {
    all += header(start, 1) + " -4  DISP        3    1\n -5  D1\n -5  D2\n -5  D3\n" +
      record(900, { -0.25, 0, 12.5 }) + end;
  }
  return all + " 9999\n";
}

TEST_F(ResultFiles, CalculixGivesItsCompleteStepsAndIsSafe)
{
  for (const bool isBinary : { false, true })
  {
    const std::string whole = frdSample(isBinary);
    const auto results = open(whole);
    EXPECT_EQ(results->times(), (std::vector{ 0.5, 1.5 }));
    const Buffer<float> moves = allArraysOf(*results)["Displacement"];
    expectAt(moves, 1, { -0.25, 0, 12.5 });
    EXPECT_TRUE(std::isnan(moves[0]));
    const auto cut = open(whole.substr(0, whole.size() - 14));
    EXPECT_EQ(cut->sets.size(), 1U);
    EXPECT_EQ(cut->warnings.size(), 1U);
    expectSafe(whole);
  }
}

/// A triangle in the plane z = 0, whose own x is the global y. Node 2 is given, and has its
/// results, in a cylindrical system.
template <typename Whole, typename Real>
std::string op2Sample(bool isSwapped)
{
  const auto wholes = [&](std::initializer_list<Whole> numbers)
  {
    std::string all;
    for (const Whole number : numbers)
    {
      all += bytesOfNumber(number, isSwapped);
    }
    return all;
  };
  const auto reals = [&](std::initializer_list<Real> numbers)
  {
    std::string all;
    for (const Real number : numbers)
    {
      all += bytesOfNumber(number, isSwapped);
    }
    return all;
  };
  const auto block = [&](const std::string& bytes)
  {
    const std::string length = bytesOfNumber(static_cast<int>(bytes.size()), isSwapped);
    return length + bytes + length;
  };
  const auto padded = [](std::string bytes, std::size_t words, char with = 0)
  { return bytes.append(words * sizeof(Whole) - bytes.size(), with); };
  std::string all;
  const auto table = [&](const char* name, std::vector<std::string> records)
  {
    records.insert(records.begin(), { padded(name, 2, ' '), padded("", 7), padded(name, 2, ' ') });
    Whole number = 0;
    for (const std::string& record : records)
    {
      all += block(wholes({ static_cast<Whole>(record.size() / sizeof(Whole)) })) + block(record);
      all += block(wholes({ --number }));
      all += number < -1 ? block(wholes({ 1 })) + block(wholes({ 0 })) : "";
    }
    all += block(wholes({ 0 }));
  };
  const auto node = [&](Whole id, Whole system, Real first, Real second) {
    return wholes({ id, system }) + reals({ first, second, 0 }) + wholes({ system, 0, 0 });
  };
  table("GEOM1",
    { wholes({ 2001, 20, 9, 4, 2, 2, 0 }) + reals({ 0, 0, 0, 0, 0, 1, 1, 0, 0 }),
      wholes({ 4501, 45, 1 }) + node(1, 0, 0, 0) + node(2, 4, 2, 90) + node(3, 0, -1, 0) });
  table("GEOM2", { padded(wholes({ 5959, 59, 282, 8, 6, 1, 2, 3 }), 16) });
  table("GEOM4", { wholes({ 6901, 69, 295, 9, 1, 123, 2, 3, -1 }) });
  table("OUGV1",
    { padded(wholes({ 11, 1, 0, 3, 0, 0, 0, 0, 1, 8 }), 146),
      wholes({ 21, 1 }) + reals({ 1, 2, 3, 0, 0, 0 }) });
  table("OES1X1",
    { padded(wholes({ 11, 5, 74, 3, 0, 0, 0, 0, 1, 17, 1 }), 146),
      wholes({ 81 }) + reals({ -1, 5, 0, 0, 0, 0, 0, 0, 1, 7, 2, 1, 0, 0, 0, 0 }) });
  return all;
}

TEST_F(ResultFiles, NastranOfAnyWordSizeAndByteOrderIsInGlobalAxesAndSafe)
{
  for (const std::string& bytes : { op2Sample<std::int32_t, float>(false),
         op2Sample<std::int32_t, float>(true), op2Sample<std::int64_t, double>(false) })
  {
    const auto results = open(bytes);
    Arrays arrays = allArraysOf(*results);
    EXPECT_EQ(results->sets.at(0).title(), "Load case 3");
    EXPECT_EQ(results->skipped["lists of RBE2 elements"], 1U);
    expectAt(results->mesh.points, 1, { 0, 2, 0 });
    expectAt(arrays["Displacement"], 1, { -2, 1, 3 });
    expectAt(arrays["Stress"], 2, { 2, 7, 0, -1, 0, 0 });
    expectAt(arrays["VonMisesBottom"], 0, { 5 });
    expectSafe(bytes);
  }
}

/// A brick that is collapsed to a tetrahedron. The axes of node 2 and of the element are turned by
/// 90 degrees about z.
std::string rstSample()
{
  std::string all;
  const auto add = [&](const std::string& bytes, unsigned flags)
  {
    const auto start = static_cast<int>(all.size() / 4);
    const std::string length = bytesOfNumber(static_cast<int>(bytes.size() / 4));
    all += length + bytesOfNumber(flags << 24) + bytes + length;
    return start;
  };
  const auto next = [&] { return static_cast<int>(all.size() / 4); };
  const auto wholes = [&](std::size_t size, const std::map<int, int>& items)
  {
    std::vector<int> own(size);
    for (const auto& [place, value] : items)
    {
      own.at(place) = value;
    }
    return add({ reinterpret_cast<const char*>(own.data()), 4 * size }, 0x80);
  };
  const auto patch = [&](int record, int item, int value)
  { all.replace(4 * static_cast<std::size_t>(record + 2 + item), 4, bytesOfNumber(value)); };
  wholes(100, {});
  const int header = wholes(80, { { 0, 12 }, { 2, 4 }, { 3, 1 }, { 8, 1 }, { 39, 1 } });
  const int geometry = wholes(80, { { 3, 4 }, { 4, 1 } });
  patch(header, 15, geometry);
  patch(header, 14, add(bytesOfNumber(std::array{ 4, 3, 2, 1 }), 0x80));
  patch(header, 11, add(bytesOfNumber(2.5), 0));
  patch(geometry, 20, wholes(1, { { 0, 4 } }));
  wholes(100, { { 0, 1 }, { 1, 185 }, { 60, 8 } });
  patch(geometry, 26, add(bytesOfNumber(std::array{ 7, 1 }) + bytesOfNumber(1.0), 0x08));
  add(bytesOfNumber(std::array{ 2.0, 1.0, 0.0, 0.0, 90.0, 0.0, 0.0 }), 0);
  add(bytesOfNumber(std::array{ 7, 5 }) + bytesOfNumber(std::array{ 3.0, 1.0 }), 0x08);
  add(bytesOfNumber(std::array{ 7, 9 }) + bytesOfNumber(std::array{ 4.0, 1.0 }), 0x08);
  patch(geometry, 28, wholes(2, { { 0, 5 } }));
  add(bytesOfNumber(std::array{ 1, 1, 0, 0, 0, 0, 0, 0, 9, 0, 1, 2, 3, 3, 4, 4, 4, 4 }), 0x80);
  patch(header, 10, wholes(2, { { 0, next() + 5 } }));
  const int set = wholes(150, { { 19, 3 }, { 20, 1 }, { 21, 2 }, { 22, 3 }, { 104, 153 } });
  add(bytesOfNumber(std::array{ 12, 2, 6 }) + bytesOfNumber(0.5) +
      bytesOfNumber(std::array{ 0, -3 }) + bytesOfNumber(2.0),
    0x10);
  patch(set, 118, wholes(2, { { 0, 5 } }) - set);
  wholes(25, { { 9, 28 }, { 2, 34 } });
  add(bytesOfNumber(std::array{ 90.0F, 0.0F, 0.0F }), 0x40);
  add(bytesOfNumber(std::array{ 48, 1, 24 }) + bytesOfNumber(8.0F), 0x50);
  patch(header, 9, next());
  return all;
}

TEST_F(ResultFiles, AnsysIsUnpackedCollapsedAndTurnedAndSafe)
{
  const auto results = open(rstSample());
  Arrays arrays = allArraysOf(*results);
  EXPECT_EQ(results->times(), std::vector{ 2.5 });
  EXPECT_EQ(results->mesh.connectivity, (Buffer<std::int32_t>{ 0, 1, 2, 3 }));
  expectAt(arrays["Displacement"], 1, { 0, 0.5, 0 });
  expectAt(arrays["Displacement"], 3, { 2, 2, 2 });
  expectAt(arrays["Stress"], 3, { 0, 8, 0, 0, 0, 0 });
  expectSafe(rstSample());
}

TEST(FemTensors, TurningKeepsPrincipalValues)
{
  std::mt19937 random(3);
  const auto between = [&](double low, double high)
  { return std::uniform_real_distribution(low, high)(random); };
  for (int round = 0; round < 200; ++round)
  {
    const Axes axes = Axes::turned(between(0, 360), between(0, 360), between(0, 360));
    const double middle = round % 4 == 0 ? 3 : between(-1, 3);
    const Tensor turned = axes.toGlobal(Tensor{ middle, -1, 3, 0, 0, 0 });
    expectAt(principalValuesOf(Buffer<float>(turned.begin(), turned.end())), 0, { 3, middle, -1 });
  }
}

TEST(FemMesh, AMirroredElementKeepsItsMiddlesOnItsEdges)
{
  ElementMesh mesh;
  const std::array<Vec3, 4> corners{ { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, -1 } } };
  const ShapeFacts& facts = factsOf(Shape::Tetrahedron);
  for (int node = 0; node < 9; ++node)
  {
    const auto [from, to] = node < 4 ? std::array{ node, node } : facts.edges[node - 4];
    mesh.addNode(node + 1, (corners.at(from) + corners.at(to)) / 2);
  }
  mesh.numberNodes();
  ASSERT_EQ(mesh.addElement({ 1, Shape::Tetrahedron, 0, { 1, 2, 3, 4, 5, 6, 7, 8, 9, 0 } }), "");
  const auto at = [&](int node) { return mesh.point(mesh.connectivity.at(node)); };
  EXPECT_GT(dot(cross(at(1), at(2)), at(3)), 0);
  for (int edge = 0; edge < 6; ++edge)
  {
    EXPECT_EQ(at(4 + edge), (at(facts.edges[edge][0]) + at(facts.edges[edge][1])) / 2);
  }
}

} // namespace
} // namespace outcrop::fem
