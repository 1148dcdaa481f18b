#include "Filters/Sections/SectionTotals.h"

#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Sections/ArraySampling.h"

#include <vtkTable.h>

namespace outcrop::sections
{
namespace
{

/// Starts it at 0 if it is new.
vtkDataArray& columnOf(vtkTable& table, const std::string& name, int width, vtkIdType rows)
{
  if (!table.GetColumnByName(name.c_str()))
  {
    auto* column = addArray<vtkDoubleArray>(table.GetRowData(), name.c_str());
    column->SetNumberOfComponents(width);
    column->SetNumberOfTuples(rows);
    column->Fill(0);
  }
  return *table.GetRowData()->GetArray(name.c_str());
}

void addTo(vtkDataArray& column, vtkIdType row, const double* values, double weight = 1)
{
  for (int part = 0; part < column.GetNumberOfComponents(); ++part)
  {
    column.SetComponent(row, part, column.GetComponent(row, part) + weight * values[part]);
  }
}

void addTo(vtkDataArray& column, vtkIdType row, Vec3 vector)
{
  addTo(column, row, std::array{ vector.x, vector.y, vector.z }.data());
}

/// Six components are xx, yy, zz, xy, yz and xz.
std::array<Vec3, 3> rowsOfTensor(const double* of, int width)
{
  return width == 9 ? std::array{ toVec3(of), toVec3(of + 3), toVec3(of + 6) }
                    : std::array{ Vec3{ of[0], of[3], of[5] }, Vec3{ of[3], of[1], of[4] },
                        Vec3{ of[5], of[4], of[2] } };
}

void addIntegrals(vtkTable& sums, const std::vector<SectionIntegrals>& sections, vtkIdType row,
  const MeshBlocks& mesh, const ArrayChoice& choice)
{
  const auto& shares = choice.isOnPoints() ? sections[row].points : sections[row].cells;
  Buffer<std::uint32_t> items;
  for (const auto& entry : shares)
  {
    items.push_back(entry.first);
  }
  const auto sampled = sampleCells(mesh, choice, items);
  auto* values = vtkDataArray::SafeDownCast(sampled);
  // Whole numbers are names, such as those of elements.
  if (!values || (values->GetDataType() != VTK_FLOAT && values->GetDataType() != VTK_DOUBLE))
  {
    return;
  }
  const int width = values->GetNumberOfComponents();
  const auto rows = static_cast<vtkIdType>(sections.size());
  const bool isShadowed = !choice.isOnPoints() && ArrayChoice{ choice.name }.isNumericIn(mesh);
  const std::string name = choice.name + (isShadowed ? " on Cells" : "");
  // A spreadsheet sorts its columns by name, and these names bring the resultants to the front.
  const bool isTensor = width == 6 || width == 9;
  vtkDataArray* force = isTensor ? &columnOf(sums, "Force of " + name, 3, rows) : nullptr;
  vtkDataArray* moment = isTensor ? &columnOf(sums, "Moment of " + name, 3, rows) : nullptr;
  vtkDataArray& mean = columnOf(sums, "Weighted Mean of " + name, width, rows);
  vtkIdType item = 0;
  for (const auto& [number, share] : shares)
  {
    const double* tuple = values->GetTuple(item++);
    addTo(mean, row, tuple, share.area);
    if (isTensor)
    {
      addTo(*force, row, share.forceOf(rowsOfTensor(tuple, width)));
      addTo(*moment, row, share.momentOf(rowsOfTensor(tuple, width)));
    }
  }
}

/// From integrals about the origin to means, and moments about the centroid.
void finishRow(vtkTable& table, vtkIdType row, Vec3 origin)
{
  vtkDataSetAttributes& columns = *table.GetRowData();
  const double area = columns.GetArray(0)->GetComponent(row, 0);
  const Vec3 centroid = toVec3(columns.GetArray(1)->GetTuple(row)) / area;
  for (int index = 1; index < columns.GetNumberOfArrays(); ++index)
  {
    vtkDataArray& column = *columns.GetArray(index);
    const std::string name = column.GetName();
    const std::string kind = name.substr(0, name.find(' '));
    if (kind == "Moment" && area > 0)
    {
      addTo(column, row, cross(toVec3(columns.GetArray(index - 1)->GetTuple(row)), centroid));
    }
    for (int part = 0; part < column.GetNumberOfComponents() && (kind == "Weighted" || index == 1);
         ++part)
    {
      column.SetComponent(row, part, column.GetComponent(row, part) / area);
    }
  }
  addTo(*columns.GetArray(1), row, origin);
}

} // namespace

void fillTotals(vtkTable& table, const std::vector<SectionIntegrals>& sections, Vec3 origin,
  const MeshBlocks& mesh)
{
  const auto rows = static_cast<vtkIdType>(sections.size());
  const vtkNew<vtkTable> sums;
  vtkDataArray& areas = columnOf(*sums, "Area", 1, rows);
  vtkDataArray& centroids = columnOf(*sums, "Centroid", 3, rows);
  for (vtkIdType row = 0; row < rows; ++row)
  {
    addTo(areas, row, &sections[row].area);
    addTo(centroids, row, sections[row].firstMoment);
    for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
    {
      for (const ArrayChoice& choice : arraysOf(mesh, association))
      {
        addIntegrals(*sums, sections, row, mesh, choice);
      }
    }
  }
  sendToFirstRank(sums,
    [&](vtkDataObject* part)
    {
      vtkFieldData& columns = *part->GetAttributesAsFieldData(vtkDataObject::ROW);
      for (int index = 0; index < columns.GetNumberOfArrays(); ++index)
      {
        vtkDataArray& own = *columns.GetArray(index);
        vtkDataArray& all = columnOf(table, own.GetName(), own.GetNumberOfComponents(), rows);
        for (vtkIdType row = 0; row < rows && all.GetNumberOfValues() == own.GetNumberOfValues();
             ++row)
        {
          addTo(all, row, own.GetTuple(row));
        }
      }
    });
  for (vtkIdType row = 0; row < table.GetNumberOfRows(); ++row)
  {
    finishRow(table, row, origin);
  }
}

} // namespace outcrop::sections
