#include "Core/Reservoir/Grid/Units.h"

#include <gtest/gtest.h>

namespace outcrop::testing
{

using reservoir::unitOf;

TEST(Units, GoByTheSystemOrElseByTheLengthUnit)
{
  EXPECT_EQ(unitOf("PRESSURE", "FIELD", "METRES"), "psi");
  EXPECT_EQ(unitOf("PRESSURE", "PVT-M", "METRES"), "atm");
  EXPECT_EQ(unitOf("Oil Column", "", "FEET"), "ft");
  EXPECT_EQ(unitOf("PORV", "", "CM"), "rcc");
  EXPECT_EQ(unitOf("PRESSURE", "", ""), "");
  EXPECT_EQ(unitOf("PERMZ", "", ""), "mD");
}

TEST(Units, StatisticsHaveTheirArraysButCountsAndOtherNamesHaveNone)
{
  EXPECT_EQ(unitOf("PRESSURE_FRACTURE_P10", "METRIC", ""), "bar");
  EXPECT_EQ(unitOf("PRESSURE_STD", "METRIC", ""), "bar");
  EXPECT_TRUE(reservoir::hasUnit("PRESSURE_STD"));
  for (const char* name : { "PRESSURE_COUNT", "PORO", "PRESS", "_MEAN", "" })
  {
    EXPECT_EQ(unitOf(name, "METRIC", "METRES"), "") << name;
    EXPECT_FALSE(reservoir::hasUnit(name)) << name;
  }
}

} // namespace outcrop::testing
