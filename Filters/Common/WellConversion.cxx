#include "Filters/Common/WellConversion.h"

#include "Core/Files/TextFile.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkGeometryFilter.h>
#include <vtkIdList.h>
#include <vtkIntArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkStringArray.h>
#include <vtkStripper.h>

namespace outcrop::wells
{
namespace
{

/// Polygons have a Name.
vtkStringArray* lineNamesOf(vtkPolyData& lines)
{
  vtkCellData& cells = *lines.GetCellData();
  return vtkStringArray::SafeDownCast(
    cells.GetAbstractArray(cells.HasArray("WellName") ? "WellName" : "Name"));
}

vtkSmartPointer<vtkPolyData> polylinesOf(vtkDataSet* data)
{
  vtkSmartPointer<vtkPolyData> lines = vtkPolyData::SafeDownCast(data);
  if (!lines)
  {
    vtkNew<vtkGeometryFilter> surface;
    surface->SetInputData(data);
    surface->Update();
    lines = surface->GetOutput();
  }
  if (lines->GetNumberOfLines() < 2 || lineNamesOf(*lines))
  {
    return lines;
  }
  vtkNew<vtkStripper> joiner;
  joiner->SetInputData(lines);
  joiner->SetMaximumLength(100000);
  joiner->JoinContiguousSegmentsOn();
  joiner->Update();
  return joiner->GetOutput();
}

void addWells(vtkPolyData& data, std::vector<Well>& wells,
  const std::function<bool(const std::string&)>& isWanted)
{
  vtkStringArray* names = lineNamesOf(data);
  vtkDataArray* depths = data.GetPointData()->GetArray("MD");
  std::vector<vtkDataArray*> logs;
  Well empty;
  for (int index = 0; isWanted && index < data.GetPointData()->GetNumberOfArrays(); ++index)
  {
    vtkDataArray* log = data.GetPointData()->GetArray(index);
    if (log && log->GetName() && log->GetNumberOfTuples() >= data.GetNumberOfPoints() &&
      isWanted(log->GetName()))
    {
      logs.push_back(log);
      empty.curves.push_back({ log->GetName(), false, {} });
    }
  }
  vtkNew<vtkIdList> ids;
  const vtkIdType first = data.GetNumberOfVerts();
  for (vtkIdType cell = first; cell < first + data.GetNumberOfLines(); ++cell)
  {
    Well well = empty;
    takeState(data, cell, well);
    well.name = names && cell < names->GetNumberOfValues() ? asUtf8(names->GetValue(cell)) : "";
    data.GetCellPoints(cell, ids);
    for (const vtkIdType id : *ids)
    {
      if (id >= 0 && id < data.GetNumberOfPoints() && isFinite(toVec3(data.GetPoint(id))))
      {
        well.path.push_back(toVec3(data.GetPoint(id)));
        well.measuredDepths.push_back(
          depths && id < depths->GetNumberOfTuples() ? depths->GetComponent(id, 0) : NAN);
        for (std::size_t log = 0; log < logs.size(); ++log)
        {
          well.curves[log].values.push_back(logs[log]->GetComponent(id, 0));
        }
      }
    }
    const std::vector<double>& own = well.measuredDepths;
    if (!std::all_of(own.begin(), own.end(), [](double depth) { return std::isfinite(depth); }) ||
      !std::is_sorted(own.begin(), own.end()))
    {
      well.measure(0);
    }
    if (!well.path.empty())
    {
      wells.push_back(std::move(well));
    }
  }
}

} // namespace

void fillPolyData(vtkPolyData& output, const std::vector<Well>& wells)
{
  if (wells.empty())
  {
    return;
  }
  std::vector<Vec3> points;
  std::vector<WellCurve> curves{ { "MD", false, {} } };
  vtkNew<vtkCellArray> lines;
  auto* names = addArray<vtkStringArray>(output.GetCellData(), "WellName");
  for (const Well& well : wells)
  {
    std::vector<WellCurve> own = well.curves;
    own.push_back({ "MD", false, well.measuredDepths });
    for (const WellCurve& curve : own)
    {
      auto all = std::find_if(curves.begin(), curves.end(),
        [&](const WellCurve& other) { return other.name == curve.name; });
      all = all != curves.end() ? all : curves.insert(all, { curve.name, false, {} });
      all->values.resize(points.size(), NAN);
      all->values.insert(all->values.end(), curve.values.begin(), curve.values.end());
    }
    lines->InsertNextCell(static_cast<int>(well.path.size()));
    for (const Vec3 point : well.path)
    {
      lines->InsertCellPoint(static_cast<vtkIdType>(points.size()));
      points.push_back(point);
    }
    names->InsertNextValue(well.name);
  }
  output.SetPoints(toPoints(points));
  output.SetLines(lines);
  for (WellCurve& curve : curves)
  {
    curve.values.resize(points.size(), NAN);
    output.GetPointData()->AddArray(toArray(curve.name.c_str(), curve.values));
  }
  if (wells.front().type)
  {
    auto* types = addArray<vtkIntArray>(output.GetCellData(), "WellType");
    auto* states = addArray<vtkIntArray>(output.GetCellData(), "WellOpen");
    auto* sources = addArray<vtkStringArray>(output.GetCellData(), "MDSource");
    for (const Well& well : wells)
    {
      types->InsertNextValue(static_cast<int>(well.type.value_or(WellType::Producer)));
      states->InsertNextValue(well.isOpen);
      sources->InsertNextValue(well.hasSegments ? "Segments" : "Length through cell centres");
    }
  }
  if (!wells.back().isDrilled)
  {
    auto* drilled = addArray<vtkIntArray>(output.GetCellData(), "WellDrilled");
    for (const Well& well : wells)
    {
      drilled->InsertNextValue(well.isDrilled);
    }
  }
}

void takeState(vtkPolyData& data, vtkIdType cell, Well& well)
{
  const auto flag = [&](const char* name)
  {
    vtkDataArray* array = data.GetCellData()->GetArray(name);
    return array && cell < array->GetNumberOfTuples()
      ? std::optional(array->GetComponent(cell, 0) != 0)
      : std::nullopt;
  };
  if (const std::optional<bool> injects = flag("WellType"))
  {
    well.type = *injects ? WellType::Injector : WellType::Producer;
  }
  well.isOpen = flag("WellOpen").value_or(true);
  well.isDrilled = flag("WellDrilled").value_or(true);
}

std::vector<Well> wellsIn(
  vtkDataObject* input, const std::function<bool(const std::string&)>& isWanted)
{
  std::vector<Well> wells;
  for (const MeshBlock& block : meshBlocks(input).blocks)
  {
    addWells(*polylinesOf(block.data), wells, isWanted);
  }
  return wells;
}

} // namespace outcrop::wells
