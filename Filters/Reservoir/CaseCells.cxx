#include "Filters/Reservoir/CaseCells.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/ReservoirCells.h"

#include <vtkCellData.h>
#include <vtkStringArray.h>

namespace outcrop::reservoir
{

CellColumns::CellColumns(vtkDataSet& data)
  : CellColumns(*data.GetCellData(), data.GetNumberOfCells())
{
}

CellColumns::CellColumns(vtkFieldData& arrays, std::size_t cells)
  : arrays_(arrays)
  , cells_(cells)
{
}

vtkDataArray* CellColumns::array(const std::string& name) const
{
  vtkDataArray* found = arrays_.GetArray(name.c_str());
  return found && found->GetNumberOfComponents() == 1 &&
      static_cast<std::size_t>(found->GetNumberOfTuples()) >= cells_
    ? found
    : nullptr;
}

std::optional<CellColumn> CellColumns::operator()(const std::string& name)
{
  vtkDataArray* found = array(name);
  if (!found)
  {
    return std::nullopt;
  }
  const auto hold = [&](const auto& plain)
  {
    held_.emplace_back(plain);
    return CellColumn(plain->GetPointer(0));
  };
  switch (found->GetDataType())
  {
    case VTK_FLOAT:
      return hold(plainArray<float>(found));
    case VTK_INT:
      return hold(plainArray<int>(found));
    default:
      return hold(plainArray<double>(found));
  }
}

Buffer<CellKey> CellColumns::keys(
  const std::vector<std::string>& ownNames, const std::vector<std::string>& names) const
{
  requireMemory(cells_ * sizeof(CellKey), "The cells' places");
  std::array<vtkSmartPointer<vtkAOSDataArrayTemplate<int>>, 4> plain;
  std::array<const int*, 4> numbers{};
  std::size_t part = 0;
  for (const char* name : { "Grid", "K", "J", "I" })
  {
    vtkDataArray* found = array(name);
    if (!found && part > 0 && cells_ > 0)
    {
      throw Error(
        std::string("Cells are matched by I, J and K, but there is no cell array ") + name + ".");
    }
    plain[part] = found ? plainArray<int>(found) : nullptr;
    numbers[part] = found ? plain[part]->GetPointer(0) : nullptr;
    ++part;
  }
  Buffer<CellKey> all(cells_);
  parallelFor(cells_,
    [numbers, keys = all.data()](std::size_t cell)
    {
      keys[cell] = { numbers[0] ? numbers[0][cell] : 0, numbers[1][cell], numbers[2][cell],
        numbers[3][cell] };
    });
  if (ownNames != names)
  {
    parallelFor(cells_,
      [&](std::size_t cell)
      {
        const auto own = static_cast<std::size_t>(all[cell][0]);
        const auto named = own < ownNames.size()
          ? std::find(names.begin(), names.end(), ownNames[own])
          : names.end();
        all[cell][0] = static_cast<std::int32_t>(named - names.begin());
      });
  }
  return all;
}

std::uint64_t PlacesHash::of(vtkDataSet& data)
{
  const std::vector<vtkDataArray*> arrays = indexArrays(data, { "I", "J", "K" });
  std::vector<vtkMTimeType> times(arrays.size());
  std::transform(arrays.begin(), arrays.end(), times.begin(),
    [](vtkDataArray* array) { return array ? array->GetMTime() : 0; });
  // No two objects have the same time.
  if (times != changed_)
  {
    last_ = hash_.of({}, arrays);
    changed_ = std::move(times);
  }
  return last_;
}

vtkSmartPointer<vtkIntArray> hostIndices(vtkDataSet& data, const std::string& name)
{
  const GridHosts hosts =
    name == "I" || name == "J" || name == "K" ? gridHostsOf(data) : GridHosts();
  const CellColumns columns(data);
  if (hosts.empty() || !columns.array("Grid") || !columns.array("J") || !columns.array(name))
  {
    return nullptr;
  }
  const auto grids = plainArray<int>(columns.array("Grid"));
  const auto own = plainArray<int>(columns.array(name));
  const auto sectors = plainArray<int>(columns.array("J"));
  const int axis = name[0] - 'I';
  auto all = vtkSmartPointer<vtkIntArray>::New();
  all->SetNumberOfValues(data.GetNumberOfCells());
  parallelFor(data.GetNumberOfCells(),
    [&](std::size_t cell)
    {
      const auto id = static_cast<vtkIdType>(cell);
      Vec3i place{ 0, sectors->GetValue(id), 0 };
      place[axis] = own->GetValue(id);
      all->SetValue(id, hostIndex(hosts, grids->GetValue(id), axis, place));
    });
  return all;
}

std::vector<std::string> gridNamesOf(vtkDataObject& data)
{
  std::vector<std::string> all{ "GLOBAL" };
  auto* names = vtkStringArray::SafeDownCast(data.GetFieldData()->GetAbstractArray("GridNames"));
  for (vtkIdType grid = 1; names && grid < names->GetNumberOfValues(); ++grid)
  {
    all.emplace_back(names->GetValue(grid));
  }
  return all;
}

} // namespace outcrop::reservoir
