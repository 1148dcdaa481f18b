#pragma once

#include "Core/Common/Progress.h"
#include "Core/Reservoir/Analysis/Condition.h"
#include "Filters/Common/GeometryHash.h"

namespace outcrop::reservoir
{

/// Tries conditions on cells. It keeps the distances and the like that the last one needed, so that
/// a new limit costs no search.
class CellTester
{
public:
  /// The wells, polygons and horizons that a condition can name, beside the grid's own wells.
  using Shapes = std::vector<vtkSmartPointer<vtkDataObject>>;

  /// 1 for each cell of all blocks for which it holds. Throws an Error that gives the place of a
  /// mistake.
  Buffer<std::uint8_t> cellsMeeting(const std::string& condition, const MeshBlocks& input,
    const Shapes& shapes, std::vector<std::string>& warnings, const Progress& progress);

private:
  GeometryHash hash_;
  /// By a hash of the cells, the function and its landmarks.
  std::map<std::uint64_t, Buffer<float>> measured_;
};

} // namespace outcrop::reservoir
