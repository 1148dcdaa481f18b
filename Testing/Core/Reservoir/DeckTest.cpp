#include "Testing/Core/Reservoir/ReservoirFixture.h"

namespace outcrop::testing
{

using namespace reservoir;

class DeckTest : public ReservoirTest
{
protected:
  Opened open(const std::string& text) const { return Opened(write("A.DATA", text)); }
  std::string refused(const std::string& text) const { return refusal("A.DATA", text); }

  /// Two cells of 10 x 20 x 5 along I, the second 2 deeper.
  const std::string corners = "SPECGRID\n2 1 1 1 F /\nCOORD\n"
                              "0 0 0 0 0 1  10 0 0 10 0 1  20 0 0 20 0 1\n"
                              "0 20 0 0 20 1  10 20 0 10 20 1  20 20 0 20 20 1 /\n"
                              "ZCORN\n2*100 2*102 2*100 2*102 2*105 2*107 2*105 2*107 /\n";
  const std::string blocks = "DIMENS\n2 2 2 /\nDX\n8*10 /\nDY\n8*20 /\nDZ\n8*5 /\nTOPS\n4*100 /\n";
};

TEST_F(DeckTest, CornerPointsAndCellSizesGiveTheirCells)
{
  EXPECT_EQ(open(corners).bounds(1), (Values{ 10, 0, -107, 20, 20, -102 }));
  EXPECT_EQ(open(blocks).bounds(7), (Values{ 10, 20, -110, 20, 40, -105 }));
  EXPECT_EQ(open(blocks).assembly.mesh()->coordinates.size(), 3 * 27U);
  const std::string rows = "DIMENS\n2 2 2 /\nDXV\n1 2 /\nDYV\n3 4 /\nDZV\n5 6 /\n";
  EXPECT_EQ(open(rows + "TOPS\n1 2 3 4 /").bounds(7), (Values{ 1, 3, -15, 3, 7, -9 }));
  EXPECT_EQ(open(rows + "DEPTHZ\n8*1 3 /").bounds(7), (Values{ 1, 3, -14, 3, 7, -6 }));
  EXPECT_EQ(open(blocks + "DX\n6*10 3 4 /").bounds(7), (Values{ 3, 20, -110, 7, 40, -105 }));
}

TEST_F(DeckTest, ARadialDeckTurnsFromTheYAxis)
{
  const std::string deck =
    "DIMENS\n2 1 1 /\nRADIAL\nINRAD\n1 /\nOUTRAD\n9 /\nDZ\n2*1 /\nTOPS\n2*0 /\n";
  EXPECT_EQ(open(deck + "DTHETAV\n90 /").bounds(0, 1), (Values{ 0, 0, -1, 3, 3, 0 }));
  EXPECT_TRUE(says(open(deck + "DTHETAV\n360 /").warnings(), "narrowed"));
}

TEST_F(DeckTest, EveryWayOfWritingGivesTheSameValues)
{
  for (const char* text :
    { "PORO\n0.25 0.5\n/\n", "poro -- a / remark\n.25\t5.0D-1/ the end 7", "PORO 1*0.25, +0.5 /",
      "PORO   porosity 1\r\n0.25--x\r\n--1 /\r\n1*5e-1/", "PORO\r0.25\r0.5/",
      "TITLE\nPORO\nRPTGRID\nPORO\nCOORD /\nODD\n'a/b' 1 /\n2 /\n/\nNOECHO\nPORO\n0.25 0.5 /",
      "PORO\n0.25 0.5 /\nSKIP\nPORO\n1 1 /\nENDSKIP\nSCHEDULE\nPORO\n1 /",
      "PORO\n0.25 1 /\nPORO\n1* 0.5 /\nMULTFLT\nPORO 2 /\n/\n" })
  {
    const Opened opened = open(corners + text);
    EXPECT_EQ(opened["PORO"], (Values{ 0.25, 0.5 })) << text;
    EXPECT_EQ(opened.model->contents().arrays.size(), 1U) << text;
    EXPECT_EQ(opened.warnings(), "") << text;
  }
  EXPECT_EQ(open("Net_to_gross_mean\n1 2 /\n" + corners)["NET_TO_GROSS_MEAN"], (Values{ 1, 2 }));
}

TEST_F(DeckTest, LongArraysAreRightWhereverTheirBlocksEnd)
{
  std::mt19937 random(5);
  for (const std::string separator : { "\n", " ", " -- 1 2 / 3\r\n" })
  {
    Values expected;
    std::string text = "DIMENS\n400 300 1 /\nDX\n120000*1 /\nDY\n120000*1 /\nDZ\n120000*1 /\n"
                       "TOPS\n120000*1 /\nPORO\n";
    while (expected.size() < 120'000)
    {
      const std::size_t times =
        random() % 9 == 0 && expected.size() < 119'000 ? random() % 9 + 1 : 1;
      const auto value = random() % 100'000;
      text += (times > 1 ? std::to_string(times) + '*' : "") + std::to_string(value) + separator;
      expected.insert(expected.end(), times, static_cast<double>(value));
    }
    EXPECT_EQ(open(text + "/\nPERMX\n120000*3 /")["PORO"], expected);
  }
}

TEST_F(DeckTest, EditsApplyInOrderWithinTheirBoxes)
{
  const Opened opened = open(blocks +
    "EQUALS\n'PERMX' 10 /\nPERMX 20 2 2 1* 1* 2 2 /\nNTG 0.5 /\n/\n"
    "COPY\nPERMX PERMZ /\n/\nBOX\n1 2 1 1 1 1 /\nPORO\n1 2 /\nMULTIPLY\nPERMZ 3 /\n/\nENDBOX\n"
    "ADD\nPERMZ 1 /\n/\nMAXVALUE\nPERMZ 25 /\n/\nEQUALS\nACTNUM 0 1 1 2 2 1 1 /\n/\n");
  EXPECT_EQ(opened["PERMX"], (Values{ 10, 10, 10, 10, 20, 10, 20 }));
  EXPECT_EQ(opened["NTG"], (Values{ 1, 1, 1, 1, 0.5, 1, 0.5 }));
  EXPECT_EQ(opened["PERMZ"], (Values{ 25, 25, 11, 11, 21, 11, 21 }));
  // Porosity that is not given is that of the cell above.
  EXPECT_EQ(opened["PORO"], (Values{ 1, 2, -1, 1, 2, -1, -1 }));
}

TEST_F(DeckTest, APropertyOfAnyNameIsReadOrNamedInAWarning)
{
  EXPECT_EQ(open(corners + "Net/Gross\n1 2 /")["NET/GROSS"], (Values{ 1, 2 }));
  const std::string grid = "DIMENS\n99 1 1 /\nDX\n99*1 /\nDY\n99*1 /\nDZ\n99*1 /\nTOPS\n99*1 /\n";
  EXPECT_TRUE(says(open(grid + "PHIE\n20*1 /").warnings(), "PHIE has 20 values"));
  EXPECT_TRUE(
    says(open(grid + "Perm X\n99*1 /\nPerm Z\n99*2 /").warnings(), "PERM is given again"));
}

TEST_F(DeckTest, WhatIsNotAppliedIsNamed)
{
  const Opened opened = open(corners +
    "PORO\n1 2 /\nEQLZCORN\n7 1 1 /\n/\nCARFIN\n'L' 1 1 1 1 1 1 3 1 1 /\nPORO\n3*9 /\nENDFIN\n"
    "MULTIPLY\nPERMY 2 /\nTRANX 2 /\n/\n");
  EXPECT_EQ(opened["PORO"], (Values{ 1, 2 }));
  EXPECT_TRUE(says(opened.warnings(), "^[^\n]*DATA:10: EQLZCORN.*CARFIN.*uses PERMY[^\n]*\n$"));
}

TEST_F(DeckTest, IncludesAreFoundAsPeopleNameThem)
{
  std::filesystem::create_directories(path("inc/deep"));
  write("inc/grid.txt", corners + "INCLUDE\n deep/poro.txt/\nINCLUDE 'inc\\Deep\\NTG.txt' /\n");
  write("inc/deep/poro.txt", "PORO\n1 2 /\nENDINC\nPORO\n0 0 /");
  write("inc/deep/ntg.txt", "NTG\n3 4 /");
  write("inc/perm.bin", reals("PERMX", { 5, 6 }));
  const Opened opened =
    open("PATHS\n'IN' './inc' /\n/\nINCLUDE\n'$IN/grid.txt' /\nIMPORT\n$IN/perm.bin UNFORMATTED /");
  EXPECT_EQ(opened["PORO"], (Values{ 1, 2 }));
  EXPECT_EQ(opened["NTG"], (Values{ 3, 4 }));
  EXPECT_EQ(opened["PERMX"], (Values{ 5, 6 }));
}

TEST_F(DeckTest, DualPorosityHalvesTheLayers)
{
  const Opened opened = open("DUALPORO\nDPGRID\n" + blocks +
    "ACTNUM\n1 1 0 0 1 0 1 0 /\nPORO\n1 2 3 4 5 6 7 8 /\nNTG\n4*2 /");
  EXPECT_EQ(opened["PORO"], (Values{ 1, 2, -1 }));
  EXPECT_EQ(opened["PORO_FRACTURE"], (Values{ 5, -1, 7 }));
  EXPECT_EQ(opened["NTG_FRACTURE"], (Values{ 2, -1, 2 }));
}

TEST_F(DeckTest, PropertiesAloneFindTheirGridOrAreGivenOne)
{
  const std::string lone = write("b_poro.inc", "PORO\n3 4 /\n");
  EXPECT_TRUE(
    says(errorOf([&] { const Opened opened(lone); }), "b_poro.inc: .* 2 values but no grid"));
  write("b.grdecl", blocks);
  const std::string grid = write("c.grdecl", corners);
  EXPECT_EQ(Opened(lone)["PORO"], (Values{ 3, 4 }));
  EXPECT_TRUE(says(Opened(lone).warnings(), "shown on .*c.grdecl"));
  EXPECT_EQ(Opened(grid, {}, { lone })["PORO"], (Values{ 3, 4 }));
}

TEST_F(DeckTest, BadInputIsNamedWithItsLine)
{
  EXPECT_TRUE(says(refused(" \n"), "A.DATA: the file is empty"));
  EXPECT_TRUE(says(refused("Dear reader,\nhello."), "A.DATA: there is no SPECGRID"));
  EXPECT_TRUE(says(refused(corners + "PORO\n1 /"), "DATA:8: PORO has 1 values, .* needs 2"));
  EXPECT_TRUE(
    says(refused(corners + "PORO\n999999999999*1 /"), "DATA:8: PORO has 999,999,999,999"));
  EXPECT_TRUE(says(refused(corners + "PORO\n1\n2x /"), "DATA:10: PORO has \"2x\""));
  EXPECT_TRUE(says(refused(corners + "PORO\n1 2\nNTG\n1 1 /"), "DATA:10: PORO has \"NTG\""));
  EXPECT_TRUE(says(refused(corners + "BOX\n1 3 1 1 1 1 /"), "DATA:9: BOX .* no box within"));
  EXPECT_TRUE(says(refused("DIMENS\n99999 99999 99999 /"), "DATA:1: DIMENS .* too large"));
  EXPECT_TRUE(says(refused("INCLUDE\n'none' /"), "DATA:1: INCLUDE names \"none\""));
  write("back", "\nINCLUDE\nA.DATA /");
  EXPECT_TRUE(says(refused("INCLUDE\nback /"), "back:2: INCLUDE .* circle"));
}

TEST_F(DeckTest, AGridCutAnywhereIsRefused)
{
  for (std::size_t size = 0; size < corners.size() - 1; ++size)
  {
    EXPECT_TRUE(says(refused(corners.substr(0, size)), "A.DATA")) << size;
  }
}

TEST_F(DeckTest, FaultsAreFoundAndNamedFromEitherSide)
{
  const Faults plain = open(corners).faults();
  ASSERT_EQ(plain.cells.size(), 1U);
  EXPECT_EQ(plain.cells[0].offset, 2);
  EXPECT_EQ(
    plain.coordinates, (Buffer<double>{ 10, 0, -105, 10, 20, -105, 10, 20, -100, 10, 0, -100 }));

  const Faults named = open(corners +
    "FAULTS\n'A B' 2 2 1 1 1 1 X- /\nROOF 1 1 1 1 1 1 'K-' /\n/\nNNC\n1 1 1 2 1 1 0.5 /\n/")
                         .faults();
  EXPECT_EQ(named.names, (std::vector<std::string>{ "A B", "ROOF" }));
  ASSERT_EQ(named.cells.size(), 3U);
  EXPECT_EQ(std::pair(named.cells[1].fault, named.cells[1].face), std::pair(1, 1));
  EXPECT_EQ(std::pair(named.cells[2].fault, named.cells[2].face), std::pair(2, 4));
  EXPECT_EQ(named.coordinates.at(3 * named.faces.back() + 2), -100);
  EXPECT_EQ(Values(named.coordinates.begin(), named.coordinates.begin() + 6),
    (Values{ 5, 10, -102.5, 15, 10, -104.5 }));
}

TEST_F(DeckTest, SwitchesMoveTheGridAndKeepItsVolumePositive)
{
  const std::string file =
    write("A.DATA", "MAPAXES\n100 1 100 0 101 0 /\nACTNUM\n0 1 /\n" + corners);
  for (int switches = 0; switches < 32; ++switches)
  {
    const auto on = [&](int bit) { return (switches >> bit & 1) != 0; };
    const Opened opened(file, { on(0), on(1), on(2), on(3), on(4) });
    const Vec3 signs{ on(1) ? -1.0 : 1.0, on(2) ? -1.0 : 1.0, on(3) ? 1.0 : -1.0 };
    const Values ends = opened.bounds(on(4) ? 1 : 0);
    const Vec3 centre{ ends[0] + ends[3], ends[1] + ends[4], ends[2] + ends[5] };
    EXPECT_EQ(centre / 2 * signs, (Vec3{ on(0) ? 115.0 : 15.0, 10, 104.5 }));
    const auto [i, j, k] = opened.assembly.mesh()->edges(0);
    EXPECT_GT(dot(cross(i, j), k), 0);
    EXPECT_EQ(opened["Active"], (on(4) ? Values{ 0, 1 } : Values()));
  }
}

TEST_F(DeckTest, FlowsBecomeVectorsAlongTheCellsAxes)
{
  const std::string flows = "FLROILI+\n1 2 /\nFLROILJ+\n3 4 /\nFLROILK+\n5 6 /\n";
  EXPECT_EQ(open("MAPAXES\n-1 0 0 0 0 1 /\n" + corners + flows)["FLROIL"],
    (Values{ -3, 1, -5, -4, 2, -6 }));
}

TEST_F(DeckTest, DamagedDecksAreReadOrRefused)
{
  const std::string rest = "BOX\n1 1 1 1 1 1 /\nPORO\n1 /\nENDBOX\nCOPY\nPORO NTG /\n/\n"
                           "FAULTS\nF 1 1 1 1 1 1 X /\n/\nNNC\n1 1 1 2 1 1 /\n/\nINCLUDE\nb /\n";
  write("b", "MAPAXES\n0 1 0 0 1 0 /\n");
  expectSafe("A.DATA", corners + rest);
  expectSafe("A.DATA", "DUALPORO\n" + blocks + rest);
}

} // namespace outcrop::testing
