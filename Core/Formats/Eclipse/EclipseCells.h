#pragma once

#include "Core/Formats/Eclipse/EclipseResults.h"

#include <optional>
#include <string>
#include <vector>

namespace outcrop::reservoir::eclipse
{

/// Which value of a record belongs to which cell. A record has a value either for each active cell
/// or for every cell. With dual porosity it has two such parts: the matrix, then the fractures.
class CellLayout
{
public:
  /// Where the pore volumes of `init` show that the simulator dropped more cells than ACTNUM says,
  /// they decide. Throws Error if `init`, which may be null, is of another grid.
  CellLayout(std::string gridPath, std::vector<ActiveCells> parts, const Results* init,
    const Progress& progress);

  /// The cells that are active in any part.
  const ActiveCells& active() const { return either_ ? *either_ : parts_.front(); }
  std::size_t partCount() const { return parts_.size(); }

  /// Throws Error unless the results are of this grid.
  void requireMatch(const Results& results) const;

  bool fits(const Record& record) const;

  /// One part of a record that fits, for any cells. One that is not active in that part gets NaN,
  /// or 0 in an array of integers.
  CellValues read(const RecordFile& file, const Record& record, std::size_t part,
    const ActiveCells& wanted, const Progress& progress) const;

private:
  std::size_t activeValues() const;
  std::size_t allValues() const { return parts_.size() * active().size().cells(); }
  void requireSameSize(const Results& results) const;
  void followPoreVolumes(const Results& init, const Progress& progress);
  [[noreturn]] void refuse(const std::string& place, const std::string& cause) const;

  std::string gridPath_;
  std::vector<ActiveCells> parts_;
  std::optional<ActiveCells> either_; ///< With dual porosity.
};

} // namespace outcrop::reservoir::eclipse
