#pragma once

#include "Core/Files/OutputFile.h"
#include "Core/Wells/Well.h"

namespace outcrop::wells
{

/// Rows of values along one well.
struct LogRows
{
  std::string well;
  /// "METRES", "FEET", "CM", or empty.
  std::string lengthUnit;
  /// The measured depths of the middle of each row, and of its ends.
  std::vector<double> middles;
  std::vector<double> entries;
  std::vector<double> exits;
  std::vector<WellCurve> curves;
  /// For each curve; empty if it has none.
  std::vector<std::string> units;
};

/// LAS 2.0. With a `step` of 0 it has a line for each row. Otherwise it has one at each multiple of
/// the step, with the values of the row that reaches there.
void writeLas(OutputFile& file, const LogRows& log, double step);

} // namespace outcrop::wells
