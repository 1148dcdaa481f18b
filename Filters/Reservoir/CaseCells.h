#pragma once

#include "Core/Reservoir/Analysis/CellMatch.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/MeshBlocks.h"

#include <vtkIntArray.h>

#include <optional>

namespace outcrop::reservoir
{

/// The arrays of single numbers that some cells have.
class CellColumns
{
public:
  explicit CellColumns(vtkDataSet& data);
  CellColumns(vtkFieldData& arrays, std::size_t cells);

  /// Null if there is none.
  vtkDataArray* array(const std::string& name) const;
  /// It may be of a copy, which lasts as long as this.
  std::optional<CellColumn> operator()(const std::string& name);

  /// Throws an Error unless there are I, J and K. The array Grid counts in `ownNames`, and the keys
  /// in `names`; a grid that is not there gets a number beyond them.
  Buffer<CellKey> keys(
    const std::vector<std::string>& ownNames, const std::vector<std::string>& names) const;

private:
  vtkFieldData& arrays_;
  std::size_t cells_;
  std::vector<vtkSmartPointer<vtkDataArray>> held_;
};

/// Tells whether a grid still has the same I, J and K.
class PlacesHash
{
public:
  std::uint64_t of(vtkDataSet& data);

private:
  GeometryHash hash_;
  std::vector<vtkMTimeType> changed_;
  std::uint64_t last_ = 0;
};

/// The array I, J or K, with its host's for a cell of a local grid. Null for another
/// name, or without local grids.
vtkSmartPointer<vtkIntArray> hostIndices(vtkDataSet& data, const std::string& name);

/// The global grid's, and then the local ones'.
std::vector<std::string> gridNamesOf(vtkDataObject& data);

} // namespace outcrop::reservoir
