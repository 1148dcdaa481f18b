#include "Testing/Core/Reservoir/ReservoirFixture.h"

namespace outcrop::testing
{

using namespace reservoir;

/// The expected values are OPM Flow's, or arithmetic where it lacks the keyword.
class SimulatorDeckTest : public ReservoirTest
{
protected:
  /// 2 x 2 x 2 cells of 1000 each.
  static std::string deck(const std::string& rest, const std::string& options = "")
  {
    return "RUNSPEC\nDIMENS\n2 2 2 /\n" + options +
      "\nGRID\nDX\n8*10 /\nDY\n8*20 /\nDZ\n8*5 /\nTOPS\n4*100 /\nPORO\n8*0.25 /\n" + rest;
  }

  Opened open(const std::string& text) const { return Opened(write("A.DATA", text)); }
  Opened with(const std::string& rest) const { return open(deck(rest)); }
  /// The numbers in file order, from 1, of the active cells.
  Values kept(const std::string& rest, const std::string& options = "") const
  {
    return open(deck("ID\n1 2 3 4 5 6 7 8 /\n" + rest, options))["ID"];
  }

  const std::string regions = "MULTNUM\n1 1 2 2 1 1 2 2 /\nFLUXNUM\n4*1 4*2 /\nOPERNUM\n1 7*2 /\n";
  const std::string corners =
    "SPECGRID\n2 1 1 /\nCOORD\n0 0 0 0 0 1  10 0 0 10 0 1  20 0 0 20 0 1\n"
    "0 20 0 0 20 1  10 20 0 10 20 1  20 20 0 20 20 1 /\n";
};

TEST_F(SimulatorDeckTest, CellsWithoutPoreVolumeAreDroppedFromDecksOnly)
{
  EXPECT_EQ(kept("PORO\n0 7*0.25 /\nNTG\n1 0 6*1 /\nMULTPV\n2*1 0 5*1 /\nDZ\n3*5 0 4*5 /"),
    (Values{ 5, 6, 7, 8 }));
  EXPECT_EQ(kept("EDIT\nEQUALS\nPORV 0 4* 2 2 /\n/"), (Values{ 1, 2, 3, 4 }));
  EXPECT_EQ(open(corners + "ZCORN\n8*0 8*1 /\nPORO\n0 1 /")["PORO"], (Values{ 0, 1 }));
  EXPECT_TRUE(says(refusal("A.DATA", deck("MINPV\n251 /")), "no cell has a pore volume"));
}

TEST_F(SimulatorDeckTest, MinpvIsComparedWithTheEditedPoreVolume)
{
  const std::string graded = "NTG\n.1 .2 .3 .4 .5 .6 .7 .8 /\n";
  EXPECT_EQ(kept(graded + "MINPV\n125 /"), (Values{ 5, 6, 7, 8 }));
  EXPECT_EQ(
    kept(graded + "MINPORV\n160 /\nEDIT\nMULTIPLY\nPORV 10 1 1 1 1 1 1 /\n/"), (Values{ 1, 7, 8 }));
  EXPECT_EQ(kept(graded + "MINPV\n160 /\nBOX\n1 2 1 1 1 1 /\nMINPVV\n30 30 /\nENDBOX"),
    (Values{ 2, 7, 8 }));
  EXPECT_EQ(
    kept(graded + "MINPV\n160 /\nMULTPV\n8*2 /\nEDIT\nMULTPV\n4*2 4*0.1 /"), (Values{ 2, 3, 4 }));
  EXPECT_EQ(kept(regions + "MINPV\n100 /\nMULTREGP\n2 0.1 /\n/"), (Values{ 1, 2, 5, 6 }));
  // A barrel is 5.6146 cubic feet.
  EXPECT_EQ(kept(graded + "MINPV\n30 /", "FIELD"), (Values{ 7, 8 }));
}

TEST_F(SimulatorDeckTest, ThePoreVolumeOfAWarpedCellIsItsMeanThicknessTimesItsArea)
{
  std::mt19937 random(4);
  for (int trial = 0; trial < 20; ++trial)
  {
    std::string depths = "ZCORN\n";
    Values expected(2);
    for (int corner = 0; corner < 16; ++corner)
    {
      const int depth = static_cast<int>(random() % 10) + (corner < 8 ? 0 : 10);
      depths += std::to_string(depth) + ' ';
      expected[corner / 2 % 2] += (corner < 8 ? -depth : depth) * 200 / 4.0;
    }
    EXPECT_EQ(open(corners + depths + "/\nPORO\n1 1 /\nADD\nPORV 0 /\n/")["PORV"], expected);
  }
}

TEST_F(SimulatorDeckTest, RegionsAreEdited)
{
  const std::string edits = regions +
    "PERMX\n8*1 /\nPERMY\n8*0 /\nEQUALREG\nPERMX 5 2 M /\n/\nADDREG\nPERMX 10 2 /\n/\n"
    "MULTIREG\nPERMX 3 1 O /\n/\nCOPYREG\nPERMX PERMY 1 F /\n/\nOPERATER\nPERMY 2 ADDX PERMY 1 "
    "/\n/";
  EXPECT_EQ(with(edits)["PERMX"], (Values{ 3, 1, 5, 5, 11, 11, 15, 15 }));
  EXPECT_EQ(with(edits)["PERMY"], (Values{ 3, 2, 6, 6, 1, 1, 1, 1 }));
  EXPECT_EQ(with(edits).warnings(), "");
  EXPECT_EQ(
    open(deck(edits, "GRIDOPTS\nYES 2 /"))["PERMX"], (Values{ 3, 1, 15, 15, 1, 1, 15, 15 }));
}

TEST_F(SimulatorDeckTest, OperateHasAllItsFormulas)
{
  for (const auto& [name, expected] : std::map<std::string, double>{ { "MULTA", 11 },
         { "POLY", 133 }, { "MULTIPLY", 20 }, { "SLOG", 1e14 }, { "LOG10", 0.60206 },
         { "LOGE", 1.386294 }, { "INV", 0.25 }, { "MULTX", 8 }, { "ADDX", 6 }, { "COPY", 4 },
         { "MAXLIM", 2 }, { "MINLIM", 4 }, { "MULTP", 128 }, { "ABS", 4 } })
  {
    const Values values = with(
      "PERMX\n8*4 /\nPERMY\n8*5 /\nOPERATE\nPERMY 1 1 4* " + name + " PERMX 2 3 /\n/")["PERMY"];
    EXPECT_NEAR(values.at(0), expected, 1e-6 * expected) << name;
    EXPECT_EQ(values.at(1), 5) << name;
  }
  EXPECT_TRUE(
    says(refusal("A.DATA", deck("OPERATE\nNTG 6* SQRT PORO /\n/")), "OPERATE has \"SQRT"));
}

TEST_F(SimulatorDeckTest, BoxesAreCopiedAndDefaultToTheGrid)
{
  EXPECT_EQ(kept("COPYBOX\nID 1 2 1 1 1 2  1 2 2 2 1 2 /\n/"), (Values{ 1, 2, 1, 2, 5, 6, 5, 6 }));
  EXPECT_EQ(kept("MULTIPLY\nID 9 1 1 1 1 1 1 /\nID 10 4* 2 2 /\nID 2 /\n/"),
    (Values{ 9, 2, 3, 4, 100, 120, 140, 160 }));
}

TEST_F(SimulatorDeckTest, CornersMoveWithTheirNeighboursUnlessTheRecordBreaksThem)
{
  const auto moved = [&](const std::string& record, std::size_t cell)
  {
    const Values ends =
      open(corners + "ZCORN\n8*100 8*110 /\nADDZCORN\n" + record + " /\n/").bounds(cell, 1);
    return Values{ -ends[5], -ends[2] };
  };
  EXPECT_EQ(moved("3 1 1 1 1 1 1", 0), (Values{ 103, 113 }));
  EXPECT_EQ(moved("3 1 1 1 1 1 1", 1), (Values{ 100, 113 }));
  EXPECT_EQ(moved("3 1 1 1 1 1 1 1 1 1 1", 1), (Values{ 100, 110 }));
  EXPECT_EQ(moved("3 1 2 1 1 1 1 4* TOP", 1), (Values{ 103, 110 }));
  EXPECT_EQ(moved("3 0 1 1 1 1 1", 0), (Values{ 100, 113 }));
}

TEST_F(SimulatorDeckTest, LayersThatAreLeftOutFollowThoseAboveBeforeAnyEdit)
{
  for (const std::string top : { "BOX\n1 2 1 2 1 1 /\nPERMX\n4*100 /\nENDBOX\n",
         "EQUALS\nPERMX 100 4* 1 1 /\n/\n", "PERMX\n4*100 4* /\n" })
  {
    const Opened opened =
      with(top + "COPY\nPERMX PERMZ /\n/\nMULTIPLY\nPERMX 0.5 4* 2 2 /\nPERMZ 2 4* 1 1 /\n/");
    EXPECT_EQ(opened["PERMX"], (Values{ 100, 100, 100, 100, 50, 50, 50, 50 })) << top;
    EXPECT_EQ(opened["PERMZ"], (Values{ 200, 200, 200, 200, 100, 100, 100, 100 })) << top;
  }
  const std::string column = "DIMENS\n1 1 3 /\nDX\n1 1 /\nDY\n1 /\nDZ\n10 20 /\nTOPS\n";
  for (const char* tops : { "100 /", "100 110 /", "3*100 /" })
  {
    EXPECT_EQ(open(column + tops).bounds(), (Values{ 0, 0, -150, 1, 1, -100 })) << tops;
  }
}

TEST_F(SimulatorDeckTest, NoKeywordSwallowsTheNextAndNoWordOfARecordIsOne)
{
  for (const std::string before :
    { "RPTISOL", "RPTCPL", "FLUXTYPE\nPRESSURE /", "SOMEOPT\nPRESSURE /", "SOMEOPT\nPORO NO /",
      "GRIDOPTS\nYES /", "SOMEOPT\nPRESSURE\n/", "MESSAGE\nPORO is next" })
  {
    EXPECT_EQ(kept(before + "\nACTNUM\n6*0 1 1 /"), (Values{ 7, 8 })) << before;
  }
}

TEST_F(SimulatorDeckTest, EveryArrayIsShownOrNamed)
{
  const Opened opened = with("3D_TREND\n8*2 /\nÅrgang\n8*3 /\n\xD8ST\n8*4 /\nSHORT\n7*1 /\n"
                             "PROPS\nSWOF\n0 0 1 0\n1 1 0 0 /\nSWLX-\n8*5 /\nINCLUDE\n'pvt.inc' /\n"
                             "SOLUTION\nSALT\n8*6 /\nSALTVD\n1 2 3 4 5 6 7 8 /\nSPOLY\n9*1 /");
  double value = 2;
  for (const char* name : { "3D_TREND", "ÅRGANG", "ØST", "SWLX-", "SALT" })
  {
    EXPECT_EQ(opened[name], Values(8, value++)) << name;
  }
  const Opened odd = with("2010\n8*1 /\n'Net sand'\n8*2 /\n(B)\n8*3 /");
  EXPECT_EQ(odd["2010"].at(0) + odd["NET SAND"].at(0) + odd["(B)"].at(0), 6);
  EXPECT_EQ(opened["SWOF"].size() + opened["SALTVD"].size(), 0U);
  EXPECT_TRUE(says(opened.warnings(), "SHORT has 7 .*\"pvt.inc\".*SPOLY has 9 [^\n]*\n$"));
  EXPECT_TRUE(
    says(open("EARLY\n3*1 /\n" + corners + "ZCORN\n8*0 8*1 /").warnings(), "EARLY has 3"));
}

TEST_F(SimulatorDeckTest, DamagedEditsAreAppliedOrRefused)
{
  expectSafe("A.DATA",
    corners +
      "RUNSPEC\nGRID\nZCORN\n8*0 8*1 /\nPORO\n1 1 /\nADDZCORN\n1 0 1 1 1 1 1 4* TOP /\n/\nMINPV\n1 "
      "/\n"
      "EQUALREG\nNTG 1 1 M /\n/\nCOPYBOX\nPORO 1 1 4* 2 2 /\n/\nMULTREGP\n1 2 /\n/\nEDIT\n"
      "MULTPV\n2 2 /\nOPERATE\nPORV 6* POLY PORO 1 2 /\n/\n");
}

} // namespace outcrop::testing
