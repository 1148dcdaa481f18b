#pragma once

#include "Core/Reservoir/Analysis/MatchedStream.h"

namespace outcrop::reservoir
{

/// When values are wanted.
struct Moment
{
  std::string date; ///< As isoText() gives it, or empty.
  double days = 0;  ///< Decides among the steps of that date.
};

/// Throws an Error if a run has not the array, or not on that date.
std::size_t stepOn(
  const ReservoirContents& contents, const std::string& array, const Moment& moment);

/// What it takes to read some arrays of a run at any step without reading its active cells again.
/// It is small, and holds no file open.
class RunIndex
{
public:
  /// The run must have the arrays.
  RunIndex(const ReservoirModel& run, const std::vector<std::string>& arrays, StreamMatch match);

  std::size_t stepCount() const { return contents_.steps.size(); }

  /// Whether steps that the run has added since can only be of later times.
  bool reaches(const Moment& moment) const;

  /// Whether the run's files still hold what they held.
  bool isCurrent() const;

  /// Empty if the values do not lie in the files in order. It throws as stepOn() does.
  CellStream open(std::size_t array, const Moment& moment) const;

private:
  /// The chosen arrays and the steps.
  ReservoirContents contents_;
  std::vector<StreamSource> sources_;
  std::vector<FileWatch> watches_;
  StreamMatch match_;
};

} // namespace outcrop::reservoir
