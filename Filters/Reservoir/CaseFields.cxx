#include "Filters/Reservoir/CaseFields.h"

#include <vtkStringArray.h>

namespace outcrop::reservoir
{
namespace
{

struct WellPathPoint
{
  /// Among the names.
  double well;
  Vec3 point;
  double type;
  double isOpen;
};

} // namespace

void setFieldWells(vtkDataObject& grid, const std::vector<wells::Well>& wells)
{
  if (wells.empty())
  {
    return;
  }
  auto* names = addArray<vtkStringArray>(grid.GetFieldData(), "WellPathNames");
  std::vector<WellPathPoint> rows;
  for (const wells::Well& well : wells)
  {
    const auto number = static_cast<double>(names->InsertNextValue(well.name));
    for (const Vec3 point : well.path)
    {
      rows.push_back(
        { number, point, static_cast<double>(well.type.value_or(wells::WellType::Producer)),
          well.isOpen ? 1.0 : 0 });
    }
  }
  setFieldRows<vtkDoubleArray>(grid, "WellPaths", rows);
}

std::vector<wells::Well> fieldWells(vtkDataObject& grid)
{
  auto* names =
    vtkStringArray::SafeDownCast(grid.GetFieldData()->GetAbstractArray("WellPathNames"));
  std::vector<wells::Well> wells;
  double last = -1;
  for (const WellPathPoint& row : fieldRows<double, WellPathPoint>(grid, "WellPaths"))
  {
    if (!names || !(row.well >= 0 && row.well < static_cast<double>(names->GetNumberOfValues())) ||
      !isFinite(row.point))
    {
      continue;
    }
    if (std::exchange(last, row.well) != row.well)
    {
      wells::Well& well = wells.emplace_back();
      well.name = names->GetValue(static_cast<vtkIdType>(row.well));
      well.type = row.type == 0 ? wells::WellType::Producer : wells::WellType::Injector;
      well.isOpen = row.isOpen != 0;
    }
    wells.back().path.push_back(row.point);
  }
  return wells;
}

} // namespace outcrop::reservoir
