#include "Filters/Common/RankMerging.h"

#include "Core/Common/Buffer.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"

#include <vtkIntArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkTable.h>

#include <tuple>

namespace outcrop
{
namespace
{

/// Gives `target` any array that it lacks, with `count` tuples.
void copyTuple(
  vtkFieldData& source, vtkIdType from, vtkFieldData& target, vtkIdType to, vtkIdType count)
{
  for (int index = 0; index < source.GetNumberOfArrays(); ++index)
  {
    vtkAbstractArray* array = source.GetAbstractArray(index);
    if (!target.GetAbstractArray(array->GetName()))
    {
      const auto added = vtk::TakeSmartPointer(array->NewInstance());
      added->SetName(array->GetName());
      added->SetNumberOfComponents(array->GetNumberOfComponents());
      added->SetNumberOfTuples(count);
      if (auto* numbers = vtkDataArray::SafeDownCast(added))
      {
        const int type = numbers->GetDataType();
        numbers->Fill(type == VTK_FLOAT || type == VTK_DOUBLE ? NAN : 0);
      }
      target.AddArray(added);
    }
    target.GetAbstractArray(array->GetName())->SetTuple(to, from, array);
  }
}

/// The arrays of every process, or none on any but the first.
std::vector<vtkSmartPointer<vtkTable>> gatherColumns(vtkFieldData* columns)
{
  vtkNew<vtkTable> own;
  own->GetRowData()->ShallowCopy(columns);
  std::vector<vtkSmartPointer<vtkTable>> tables;
  sendToFirstRank(own,
    [&](vtkDataObject* part)
    {
      if (auto* table = vtkTable::SafeDownCast(part))
      {
        tables.emplace_back(table);
      }
    });
  return tables;
}

} // namespace

void mergeWellLogs(vtkTable& log, const std::vector<int>& wells)
{
  constexpr const char* orderName = "vtkOutcropWell";
  auto* order = addArray<vtkIntArray>(log.GetRowData(), orderName);
  for (const int well : wells)
  {
    order->InsertNextValue(well);
  }
  const auto tables = gatherColumns(log.GetRowData());
  // The well, the entry, the exit, the table and the row in it.
  std::vector<std::tuple<int, double, double, std::size_t, vtkIdType>> rows;
  for (std::size_t table = 0; table < tables.size(); ++table)
  {
    for (vtkIdType row = 0; row < tables[table]->GetNumberOfRows(); ++row)
    {
      const auto value = [&](const char* name) { return tables[table]->GetValueByName(row, name); };
      rows.emplace_back(value(orderName).ToInt(), value("EntryMD").ToDouble(),
        value("ExitMD").ToDouble(), table, row);
    }
  }
  std::sort(rows.begin(), rows.end());
  // A well along the face between two pieces is in both.
  rows.erase(std::unique(rows.begin(), rows.end(),
               [](const auto& a, const auto& b)
               {
                 return std::get<0>(a) == std::get<0>(b) && std::get<3>(a) != std::get<3>(b) &&
                   std::get<1>(b) + std::get<2>(b) < 2 * std::get<2>(a);
               }),
    rows.end());

  log.Initialize();
  for (std::size_t row = 0; row < rows.size(); ++row)
  {
    copyTuple(*tables[std::get<3>(rows[row])]->GetRowData(), std::get<4>(rows[row]),
      *log.GetRowData(), static_cast<vtkIdType>(row), static_cast<vtkIdType>(rows.size()));
  }
  log.RemoveColumnByName(orderName);
}

void mergeSamples(vtkPolyData& samples)
{
  const auto tables = gatherColumns(samples.GetPointData());
  if (tables.empty())
  {
    samples.Initialize();
    return;
  }
  // The filter keeps the arrays that it has given.
  vtkNew<vtkPointData> merged;
  requireMemory(std::uint64_t{ samples.GetPointData()->GetActualMemorySize() } << 10,
    "The samples of all processes");
  merged->DeepCopy(samples.GetPointData());
  const vtkIdType count = samples.GetNumberOfPoints();
  for (std::size_t table = 1; table < tables.size(); ++table)
  {
    vtkDataArray* valid = tables[table]->GetRowData()->GetArray("vtkValidPointMask");
    for (vtkIdType point = 0; valid && point < count; ++point)
    {
      if (valid->GetComponent(point, 0) != 0)
      {
        copyTuple(*tables[table]->GetRowData(), point, *merged, point, count);
      }
    }
  }
  samples.GetPointData()->ShallowCopy(merged);
}

} // namespace outcrop
