#include "Filters/Reservoir/CaseSubtraction.h"

#include "Core/Common/Parallel.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Reservoir/AdoptedArray.h"

#include <vtkCellData.h>
#include <vtkFloatArray.h>
#include <vtkTable.h>

#include <cmath>

namespace outcrop::reservoir
{
namespace
{

using BaseParts = std::vector<vtkSmartPointer<vtkDataObject>>;

CellColumns columnsOfPart(vtkDataObject& table)
{
  vtkFieldData& arrays = *table.GetAttributesAsFieldData(vtkDataObject::ROW);
  return { arrays, static_cast<std::size_t>(arrays.GetNumberOfTuples()) };
}

/// Returns whether the base has the array.
template <typename Array>
bool subtractArray(vtkDataSet& grid, vtkDataArray& own, const BaseParts& parts,
  const std::vector<CellMatch>& matches)
{
  using Value = typename Array::ValueType;
  const vtkIdType cells = grid.GetNumberOfCells();
  const int width = own.GetNumberOfComponents();
  const auto result = adopt<Array>(Buffer<Value>(static_cast<std::size_t>(cells) * width), width);
  result->SetName(own.GetName());

  const auto componentOf = [&](vtkDataArray& array, int component)
  {
    if (width == 1)
    {
      return plainArray<Value>(&array);
    }
    auto single = vtkSmartPointer<vtkAOSDataArrayTemplate<Value>>::New();
    single->SetNumberOfValues(array.GetNumberOfTuples());
    single->CopyComponent(0, &array, component);
    return single;
  };
  bool isFound = false;
  for (int component = 0; component < width; ++component)
  {
    const auto values = componentOf(own, component);
    const auto differences = componentOf(*result, component);
    Value* const target = differences->GetPointer(0);
    bool isFilled = false;
    const auto fill = [&]
    {
      parallelFor(
        std::exchange(isFilled, true) ? 0 : cells, [=](std::size_t cell) { target[cell] = NAN; });
    };
    for (std::size_t part = 0; part < parts.size(); ++part)
    {
      vtkDataArray* other =
        parts[part]->GetAttributesAsFieldData(vtkDataObject::ROW)->GetArray(own.GetName());
      if (other && other->GetNumberOfComponents() == width &&
        other->GetNumberOfTuples() >= parts[part]->GetNumberOfElements(vtkDataObject::ROW))
      {
        isFilled |= matches[part].isComplete();
        fill();
        matches[part].subtract(
          values->GetPointer(0), componentOf(*other, component)->GetPointer(0), target);
        isFound = true;
      }
    }
    fill();
    if (width > 1)
    {
      result->CopyComponent(component, differences, 0);
    }
  }
  grid.GetCellData()->AddArray(result);
  return isFound;
}

} // namespace

BaseParts CaseSubtraction::matchParts(vtkDataSet& grid, vtkDataSet& base, const Progress& progress)
{
  const auto table = vtkSmartPointer<vtkTable>::New();
  table->GetRowData()->ShallowCopy(base.GetCellData());
  table->GetFieldData()->ShallowCopy(base.GetFieldData());
  const std::array hashes{ places_[0].of(grid), places_[1].of(base) };
  if (!isOnAnyRank(matches_.empty() || hashes != matched_))
  {
    return needsAllRanks_ ? fromAllRanks(table) : BaseParts{ table };
  }

  matches_.clear();
  const std::vector<std::string> names = gridNamesOf(grid);
  const Buffer<CellKey> keys = CellColumns(grid).keys(names, names);
  const auto matchAll = [&](const BaseParts& parts)
  {
    std::vector<CellMatch> all;
    for (const auto& part : parts)
    {
      all.emplace_back(keys, columnsOfPart(*part).keys(gridNamesOf(*part), names), progress);
    }
    return all;
  };
  BaseParts parts{ table };
  std::vector<CellMatch> found = matchAll(parts);
  // Runs with other active cells are split among the processes at other rows.
  needsAllRanks_ = !isOnlyRank() && isOnAnyRank(!found[0].isComplete());
  if (needsAllRanks_)
  {
    parts = fromAllRanks(table);
    found = matchAll(parts);
  }
  matches_ = std::move(found);
  matched_ = hashes;
  return parts;
}

std::vector<std::string> CaseSubtraction::subtract(
  vtkDataSet& grid, vtkDataSet* base, const Progress& progress)
{
  const BaseParts parts = base ? matchParts(grid, *base, progress.part(0, 0.5)) : BaseParts();
  // A step takes the room that the one before has left.
  if (const std::uint64_t bytes = std::uint64_t{ grid.GetCellData()->GetActualMemorySize() } << 10;
      bytes > checkedBytes_)
  {
    requireMemory(bytes, "The differences");
    checkedBytes_ = bytes;
  }
  std::vector<std::string> missing;
  const int count = grid.GetCellData()->GetNumberOfArrays();
  for (int index = 0; index < count && grid.GetNumberOfCells() > 0; ++index)
  {
    progress.report(0.5 + 0.5 * index / count);
    const vtkSmartPointer<vtkDataArray> own = grid.GetCellData()->GetArray(index);
    const int type = own && own->GetName() && own->GetNumberOfTuples() == grid.GetNumberOfCells()
      ? own->GetDataType()
      : VTK_VOID;
    if ((type == VTK_FLOAT && !subtractArray<vtkFloatArray>(grid, *own, parts, matches_)) ||
      (type == VTK_DOUBLE && !subtractArray<vtkDoubleArray>(grid, *own, parts, matches_)))
    {
      missing.emplace_back(own->GetName());
    }
  }
  return missing;
}

} // namespace outcrop::reservoir
