#pragma once

#include "Core/Reservoir/Analysis/RealisationReader.h"

namespace outcrop::reservoir
{

/// One run at one time.
struct Realisation
{
  std::string path;
  /// For each array.
  std::vector<CellStream> streams{};
  /// Why it cannot be used, or empty.
  std::string failure{};
};

/// Opens the same arrays of many runs, for the same cells. It remembers where they lie in the
/// files, so that another date costs only the reading of its values.
class EnsembleRuns
{
public:
  /// See RealisationReader for the cells.
  EnsembleRuns(std::vector<std::string> paths, std::vector<std::string> arrays,
    Buffer<CellKey> cells, std::vector<std::string> gridNames);

  /// The streams refer to this.
  std::vector<Realisation> open(const Moment& moment, const Progress& progress);

  /// Whether there is anything to remember. If not, this is not worth keeping.
  bool hasIndices() const;

  /// Whether it is of these runs and arrays, and their files still hold what it remembers.
  bool isCurrent(
    const std::vector<std::string>& paths, const std::vector<std::string>& arrays) const;

private:
  std::vector<CellStream> openRun(std::size_t run, const Moment& moment, const Progress& progress);

  std::vector<std::string> paths_;
  std::vector<std::string> arrays_;
  RealisationReader reader_;
  /// For the first runs. A stream from one holds a file open, so the others have none.
  std::vector<std::optional<RunIndex>> indices_;
};

} // namespace outcrop::reservoir
