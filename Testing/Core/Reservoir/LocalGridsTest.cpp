#include "Testing/Core/Reservoir/EclipseCaseFixture.h"
#include "Testing/Core/Reservoir/ReservoirFixture.h"

namespace outcrop::testing
{

using namespace reservoir;

class LocalGrids : public ReservoirTest
{
protected:
  /// Two cells along I between these x, or around a well.
  static std::string refinement(const std::string& name, const std::string& parent, int host,
    const std::vector<float>& xs, const std::vector<float>& ys = { 0, 10 })
  {
    const auto rows = static_cast<int>(ys.size() - 1);
    std::vector<std::int32_t> head{ 1, 2, rows, 1 };
    head.resize(100);
    head[26] = ys.back() == 360 ? 1 : 0;
    std::vector<float> ends;
    for (const float y : ys)
    {
      for (const float x : xs)
      {
        ends.insert(ends.end(), { x, y, 0, x, y, 1 });
      }
    }
    std::vector<float> depths(8 * rows, 100);
    depths.resize(16 * rows, 110);
    return words("LGR", { name }) + words("LGRPARNT", { parent }) + integers("GRIDHEAD", head) +
      reals("COORD", ends) + reals("ZCORN", depths) +
      integers("HOSTNUM", std::vector(2 * rows, host)) + integers("ENDGRID", {}) +
      integers("ENDLGR", {});
  }

  static std::string results(int ni, int active, const std::vector<float>& porosity)
  {
    std::vector<std::int32_t> items(95, 0);
    items[8] = ni;
    items[9] = items[10] = 1;
    items[11] = active;
    return integers("INTEHEAD", items) + reals("PORO", porosity);
  }

  /// An old GRID file of unit cubes along I, in layers that all lie at one depth if `isDual`.
  static std::string listed(const std::vector<std::vector<std::int32_t>>& cells, bool isDual)
  {
    std::string bytes = integers("DIMENS", { 2, 1, 2 });
    for (const auto& cell : cells)
    {
      std::vector<float> corners;
      for (int corner = 0; corner < 8; ++corner)
      {
        const Vec3i at{ cell[0] + corner % 2, corner / 2 % 2, corner / 4 + (isDual ? 1 : cell[2]) };
        const Vec3f own = at.as<float>();
        corners.insert(corners.end(), { own.x, own.y, own.z });
      }
      bytes += integers("COORDS", cell) + reals("CORNERS", corners);
    }
    return bytes;
  }

  const std::string nested = RowOfCubes().bytes() + refinement("A", "", 3, { 20, 25, 30 }) +
    refinement("B", "A", 2, { 25, 26, 30 }) + integers("NNCHEAD", { 1, 1 }) +
    integers("NNCL", { 1 }) + integers("NNCG", { 4 });
};

TEST_F(LocalGrids, NestedCellsReplaceTheirHostsAndHaveTheirOwnValues)
{
  write("C.INIT", results(4, 3, { 1, 2, 3 }) + words("LGR", { "B" }) + results(2, 2, { 6, 7 }));
  const Opened opened(write("C.EGRID", nested));
  EXPECT_EQ(opened["Grid"], (Values{ 0, 0, 1, 2, 2 }));
  EXPECT_EQ(opened["I"], (Values{ 1, 4, 1, 1, 2 }));
  EXPECT_EQ(opened["PORO"], (Values{ 1, 3, -1, 6, 7 }));
  EXPECT_EQ(opened.bounds(4), (Values{ 26, 0, -110, 30, 10, -100 }));
  EXPECT_EQ(opened.faults().coordinates, (Buffer<double>{ 22.5, 5, -105, 35, 5, -105 }));

  AssemblyOptions options;
  options.useLocalGrids = false;
  EXPECT_EQ(Opened(path("C.EGRID"), options)["PORO"], (Values{ 1, 2, 3 }));
  EXPECT_EQ(Opened(path("C.EGRID"), {}, { write("more", "NTG\n1 2 3 4 /") })["NTG"],
    (Values{ 1, 4, 3, 3, 3 }));
}

TEST_F(LocalGrids, ARadialOneFillsItsHostUnlessItIsASingleRing)
{
  const std::string global = RowOfCubes().bytes();
  const Opened opened(
    write("C.EGRID", global + refinement("R", "", 3, { 0, 2, 5.64 }, { 0, 90, 180, 270, 360 })));
  EXPECT_EQ(opened.bounds(2), (Values{ 20, 0, -110, 30, 10, -100 }));
  double volume = 0;
  for (std::size_t cell = 2; cell < 10; ++cell)
  {
    const auto [i, j, k] = opened.assembly.mesh()->edges(cell);
    volume += dot(cross(i, j), k) / 64;
  }
  EXPECT_NEAR(volume, 1000, 0.01);

  const Opened ring(write("C.EGRID", global + refinement("R", "", 3, { 1, 2, 5 }, { 0, 360 })));
  EXPECT_EQ(ring["I"], (Values{ 1, 3, 4 }));
  EXPECT_TRUE(says(ring.warnings(), "refinement R, which is radial"));
}

TEST_F(LocalGrids, OldGridFilesListTheActiveCellsOrAll)
{
  const Opened some(write("C.GRID", listed({ { 2, 1, 1, 2 }, { 2, 1, 2, 4 } }, false)));
  EXPECT_EQ(some.bounds(), (Values{ 2, 0, -3, 3, 1, -1 }));
  EXPECT_EQ(some.assembly.mesh()->coordinates.size(), 3 * 12U);

  const std::vector<std::vector<std::int32_t>> cells{ { 1, 1, 1, 1, 1 }, { 2, 1, 1, 2, 0 },
    { 1, 1, 2, 3, 0 }, { 2, 1, 2, 4, 1 } };
  EXPECT_EQ(Opened(write("C.GRID", listed(cells, false)))["K"], (Values{ 1, 2 }));
  EXPECT_EQ(Opened(write("C.GRID", listed(cells, true)))["K"], (Values{ 1, 1 }));
  EXPECT_TRUE(says(refusal("C.GRID", listed({ cells[0] }, false)), "after 1 of its 4 cells"));
}

TEST_F(LocalGrids, DamagedGridsAreReadOrRefused)
{
  expectSafe("C.EGRID", nested + refinement("R", "", 1, { 0, 2, 5 }, { 0, 120, 240, 360 }));
  expectSafe("D.GRID", listed({ { 1, 1, 1, 1 }, { 2, 1, 2, 4 } }, false));
  const RowOfCubes cubes;
  expectSafe("E.bgrdecl", integers("SPECGRID", { 4, 1, 1 }) + cubes.pillars + cubes.depths);
  std::string text = " 'GRIDHEAD' 4 'INTE'\n 1 4 1 1\n 'GRIDUNIT' 1 'CHAR'\n 'FEET    '\n";
  for (const auto& [name, values] : { std::pair{ " 'COORD   ' 60", RowOfCubes::pillarEnds() },
         { " 'ZCORN   ' 32", RowOfCubes::cornerDepths() } })
  {
    text += name + std::string(" 'REAL'\n");
    for (const float value : values)
    {
      text += std::to_string(static_cast<int>(value)) + "E+00\n";
    }
  }
  expectSafe("F.FEGRID", text + " 'ENDGRID ' 0 'INTE'\n");
}

} // namespace outcrop::testing
