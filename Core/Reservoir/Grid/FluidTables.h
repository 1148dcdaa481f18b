#pragma once

#include <vector>

namespace outcrop::reservoir
{

/// A point of the tables that say how pores and fluids yield to pressure, in the run's units. It is
/// all doubles, so that a list of them can travel as one array.
struct FluidPoint
{
  enum Substance
  {
    Rock,
    Oil,
    Gas,
    Water
  };

  double substance;
  /// PVTNUM, from 1.
  double region;
  double pressure;
  /// Rs of oil, or Rv of gas.
  double ratio;
  /// The surface volume of a unit in the reservoir, which is 1 / B. For rock it is 1.
  double expansion;
  /// Of a table that has only this point.
  double compressibility;
};

/// The points of a table are together, in the order of the keywords PVTO and PVTG.
using FluidTables = std::vector<FluidPoint>;

} // namespace outcrop::reservoir
