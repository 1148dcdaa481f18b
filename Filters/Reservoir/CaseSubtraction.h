#pragma once

#include "Filters/Reservoir/CaseCells.h"

namespace outcrop::reservoir
{

/// Subtracts one run's cell arrays from another's. It keeps the match of their cells.
class CaseSubtraction
{
public:
  /// Puts differences in the place of the grid's floating-point cell arrays. They are NaN where the
  /// base has no value, and so throughout if it is null. Returns the arrays that it lacks. Every
  /// process must call this.
  std::vector<std::string> subtract(vtkDataSet& grid, vtkDataSet* base, const Progress& progress);

private:
  /// The base's cell arrays as tables: this process's, or those of all if that is not enough.
  std::vector<vtkSmartPointer<vtkDataObject>> matchParts(
    vtkDataSet& grid, vtkDataSet& base, const Progress& progress);

  std::array<PlacesHash, 2> places_;
  std::uint64_t checkedBytes_ = 0;
  std::array<std::uint64_t, 2> matched_{};
  bool needsAllRanks_ = false;
  /// For each part.
  std::vector<CellMatch> matches_;
};

} // namespace outcrop::reservoir
