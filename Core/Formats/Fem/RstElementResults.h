#pragma once

#include "Core/Formats/Fem/RstGeometry.h"

#include <set>

namespace outcrop::fem
{

/// What the elements of one set of an Ansys file have at their nodes.
class RstElementResults
{
public:
  /// `index` points to the records of each element.
  RstElementResults(RstRecords& file, const RstGeometry& geometry, std::int64_t index);

  /// Judged by the first element of each type that has any. `others` gets the names of the records
  /// that are not read.
  std::vector<Field> fields(std::set<std::string>& others);

  /// The mean at each node, in global axes. Older releases write `stressItems` of 11.
  Buffer<float> read(
    const Field& field, std::size_t stressItems, Results& results, const Progress& progress);

private:
  /// Reads the pointers to an element's records. False if it has none.
  bool moveTo(std::size_t element);

  RstRecords& file_;
  const RstGeometry& geometry_;
  RstRecord index_;
  RstRecord pointers_;
};

} // namespace outcrop::fem
