#include "Representations/Wells/WellPipes.h"

#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/WellConversion.h"
#include "Representations/Wells/WellHeads.h"

#include <vtkCellData.h>
#include <vtkIdList.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkStringArray.h>
#include <vtkUnsignedCharArray.h>

namespace outcrop::wells
{
namespace
{

struct PipePart
{
  vtkIdType cell;
  std::vector<vtkIdType> points;
  Vec3 color;
  bool isOpen;
};

/// From where it first comes below the top. That point is added to the data. A path that `hasStem`
/// starts with an upright line of no meaning, which is drawn out to the top.
std::vector<vtkIdType> pathBelow(vtkPolyData& data, vtkIdList& ids, double top, bool hasStem)
{
  if (hasStem && ids.GetNumberOfIds() > 0 && std::isfinite(top))
  {
    const Vec3 head = toVec3(data.GetPoint(ids.GetId(0)));
    data.GetPoints()->SetPoint(ids.GetId(0), head.x, head.y, std::max(head.z, top));
  }
  const auto heightOf = [&](vtkIdType id) { return data.GetPoint(id)[2]; };
  const vtkIdType* first =
    std::find_if(ids.begin(), ids.end(), [&](vtkIdType id) { return heightOf(id) <= top; });
  std::vector<vtkIdType> path(first, static_cast<const vtkIdType*>(ids.end()));
  if (first != ids.begin() && !path.empty())
  {
    const Vec3 from = toVec3(data.GetPoint(first[-1]));
    const Vec3 to = toVec3(data.GetPoint(*first));
    const double share = (top - from.z) / (to.z - from.z);
    const Vec3 at = from + (to - from) * share;
    const vtkIdType added = data.GetPoints()->InsertNextPoint(at.x, at.y, at.z);
    for (int index = 0; index < data.GetPointData()->GetNumberOfArrays(); ++index)
    {
      vtkAbstractArray* array = data.GetPointData()->GetAbstractArray(index);
      array->InterpolateTuple(
        added, first[-1], array, *first, array, array->IsA("vtkIdTypeArray") ? 1 : share);
    }
    path.insert(path.begin(), added);
  }
  return path;
}

} // namespace

bool isOfWells(vtkPolyData& data)
{
  auto* names = vtkStringArray::SafeDownCast(data.GetCellData()->GetAbstractArray("WellName"));
  return names && names->GetNumberOfValues() >= data.GetNumberOfCells() &&
    data.GetNumberOfLines() > 0 && data.GetNumberOfPolys() + data.GetNumberOfStrips() == 0;
}

void shapePipes(vtkPolyData& wells, const PipeOptions& options)
{
  const vtkNew<vtkPolyData> all;
  all->DeepCopy(&wells);
  auto* names = vtkStringArray::SafeDownCast(all->GetCellData()->GetAbstractArray("WellName"));
  std::set<std::string> seen;
  vtkDataArray* connected =
    options.withConnections ? all->GetPointData()->GetArray("ConnectionOpen") : nullptr;
  // Vertices, and then lines.
  std::array<std::vector<PipePart>, 2> parts;
  const vtkNew<vtkIdList> ids;
  for (vtkIdType cell = 0; cell < all->GetNumberOfCells(); ++cell)
  {
    all->GetCellPoints(cell, ids);
    Well well;
    takeState(*all, cell, well);
    const bool isTrunk = seen.insert(names->GetValue(cell)).second;
    const std::vector<vtkIdType> path =
      pathBelow(*all, *ids, options.top.value_or(INFINITY), well.type && isTrunk);
    if (path.empty() || options.isHidden(names->GetValue(cell)))
    {
      continue;
    }
    parts[cell < all->GetNumberOfVerts() ? 0 : 1].push_back(
      { cell, path, colorOf(well), well.isOpen });
    for (const vtkIdType point : path)
    {
      if (const double isOpen =
            connected && well.isDrilled ? connected->GetComponent(point, 0) : NAN;
          !std::isnan(isOpen))
      {
        parts[0].push_back(
          { cell, { point }, isOpen != 0 ? colorOf(well) : Vec3{ 0.25, 0.25, 0.25 }, well.isOpen });
      }
    }
  }

  wells.Initialize();
  // The view takes its bounds from all points, so only those that are drawn are kept.
  std::vector<Vec3> points;
  wells.GetPointData()->CopyAllocate(all->GetPointData());
  wells.GetFieldData()->ShallowCopy(all->GetFieldData());
  wells.GetCellData()->CopyAllocate(all->GetCellData());
  const vtkNew<vtkUnsignedCharArray> colors;
  colors->SetName(options.colorArray);
  colors->SetNumberOfComponents(3);
  const std::array<vtkNew<vtkCellArray>, 2> cells;
  for (std::size_t kind = 0; kind < 2; ++kind)
  {
    // A live well is drawn over a shut one in the same place.
    std::stable_partition(
      parts[kind].begin(), parts[kind].end(), [](const PipePart& part) { return !part.isOpen; });
    for (const PipePart& part : parts[kind])
    {
      cells[kind]->InsertNextCell(static_cast<int>(part.points.size()));
      for (const vtkIdType point : part.points)
      {
        cells[kind]->InsertCellPoint(static_cast<vtkIdType>(points.size()));
        wells.GetPointData()->CopyData(
          all->GetPointData(), point, static_cast<vtkIdType>(points.size()));
        points.push_back(toVec3(all->GetPoint(point)));
      }
      wells.GetCellData()->CopyData(all->GetCellData(), part.cell, colors->GetNumberOfTuples());
      colors->InsertNextTuple3(255 * part.color.x, 255 * part.color.y, 255 * part.color.z);
    }
  }
  wells.SetPoints(toPoints(points));
  wells.SetVerts(cells[0]);
  wells.SetLines(cells[1]);
  wells.GetCellData()->AddArray(colors);
}

} // namespace outcrop::wells
