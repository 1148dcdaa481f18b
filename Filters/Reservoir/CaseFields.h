// What a case's grid carries in its field data, so that it is there after any filter.

#pragma once

#include "Core/Reservoir/Grid/FluidTables.h"
#include "Core/Reservoir/Grid/GridHosts.h"
#include "Core/Wells/Well.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkDataObject.h>

namespace outcrop::reservoir
{

/// A field array with a tuple for each row, which consists of the array's values alone.
template <typename Array, typename Row>
void setFieldRows(vtkDataObject& data, const char* name, std::vector<Row> rows)
{
  constexpr std::size_t valueBytes = sizeof(typename Array::ValueType);
  if (!rows.empty())
  {
    data.GetFieldData()->AddArray(moveToArray<Array>(rows, sizeof(Row) / valueBytes, name));
  }
}

/// None if there is no such array, or its tuples are of another size.
template <typename Value, typename Row>
std::vector<Row> fieldRows(vtkDataObject& data, const char* name)
{
  vtkDataArray* array = data.GetFieldData()->GetArray(name);
  const bool fits = array && array->GetNumberOfComponents() * sizeof(Value) == sizeof(Row);
  std::vector<Row> rows(fits ? array->GetNumberOfTuples() : 0);
  if (!rows.empty())
  {
    std::memcpy(static_cast<void*>(rows.data()), plainArray<Value>(array)->GetPointer(0),
      rows.size() * sizeof(Row));
  }
  return rows;
}

inline FluidTables fluidTablesOf(vtkDataObject& grid)
{
  return fieldRows<double, FluidPoint>(grid, "FluidTables");
}

inline GridHosts gridHostsOf(vtkDataObject& grid)
{
  return fieldRows<std::int32_t, HostSlice>(grid, "GridHosts");
}

/// Their names, paths, types and states.
void setFieldWells(vtkDataObject& grid, const std::vector<wells::Well>& wells);
std::vector<wells::Well> fieldWells(vtkDataObject& grid);

} // namespace outcrop::reservoir
