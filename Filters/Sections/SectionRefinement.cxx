#include "Filters/Sections/SectionRefinement.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Sections/Shapes/Refinement.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkAppendPolyData.h>
#include <vtkCellData.h>
#include <vtkGenericCell.h>
#include <vtkGeometryFilter.h>
#include <vtkPointData.h>

namespace outcrop::sections
{
namespace
{

vtkSmartPointer<vtkPolyData> asPolyData(vtkDataObject* input)
{
  auto result = vtkSmartPointer<vtkPolyData>::New();
  if (vtkPolyData::SafeDownCast(input))
  {
    result->ShallowCopy(input);
    return result;
  }
  vtkNew<vtkAppendPolyData> all;
  all->AddInputData(result);
  for (const MeshBlock& block : meshBlocks(input).blocks)
  {
    vtkNew<vtkGeometryFilter> surface;
    surface->SetInputData(block.data);
    surface->Update();
    all->AddInputData(surface->GetOutput());
  }
  all->Update();
  return all->GetOutput();
}

std::vector<SimpleCell> simpleCells(vtkPolyData& section)
{
  std::vector<SimpleCell> cells;
  vtkNew<vtkGenericCell> cell;
  vtkNew<vtkIdList> ids;
  vtkNew<vtkPoints> unused;
  for (vtkIdType parent = 0; parent < section.GetNumberOfCells(); ++parent)
  {
    section.GetCell(parent, cell);
    ids->DeepCopy(cell->GetPointIds());
    const bool isQuad = cell->GetCellType() == VTK_QUAD;
    const auto corners = static_cast<std::uint32_t>(isQuad ? 4 : cell->GetCellDimension() + 1);
    if (!isQuad && ids->GetNumberOfIds() > corners)
    {
      cell->Triangulate(0, ids, unused);
    }
    for (vtkIdType first = 0; first + corners <= ids->GetNumberOfIds(); first += corners)
    {
      cells.push_back({ {}, corners, static_cast<std::uint32_t>(parent) });
      std::copy_n(ids->GetPointer(first), corners, cells.back().corners.begin());
    }
  }
  return cells;
}

} // namespace

vtkSmartPointer<vtkPolyData> sectionToSample(
  vtkDataObject* input, double spacing, const Progress& progress)
{
  vtkSmartPointer<vtkPolyData> section = asPolyData(input);
  if (spacing <= 0 || section->GetNumberOfCells() == 0)
  {
    return section;
  }
  const Refinement fine = refine(samplesOf(*section), simpleCells(*section), spacing, progress);

  auto result = vtkSmartPointer<vtkPolyData>::New();
  std::vector<Vec3> points(fine.points.size(), { 0, 0, 0 });
  result->GetPointData()->InterpolateAllocate(
    section->GetPointData(), static_cast<vtkIdType>(points.size()));
  vtkNew<vtkIdList> ids;
  std::array<double, 4> weights{};
  for (std::size_t point = 0; point < points.size(); ++point)
  {
    ids->Reset();
    for (std::size_t term = fine.points.starts[point]; term < fine.points.starts[point + 1]; ++term)
    {
      const auto [source, weight] = fine.points.weights[term];
      weights.at(ids->InsertNextId(source)) = weight;
      points[point] += toVec3(section->GetPoint(source)) * weight;
    }
    result->GetPointData()->InterpolatePoint(
      section->GetPointData(), static_cast<vtkIdType>(point), ids, weights.data());
  }
  result->SetPoints(toPoints(points));
  result->AllocateEstimate(static_cast<vtkIdType>(fine.cells.size()), 1);
  result->GetCellData()->CopyAllocate(section->GetCellData());
  for (const auto& [corners, count, parent] : fine.cells)
  {
    const std::array<vtkIdType, 4> own{ corners[0], corners[1], corners[2], corners[3] };
    const vtkIdType cell =
      result->InsertNextCell(std::array{ VTK_VERTEX, VTK_LINE, VTK_TRIANGLE, VTK_QUAD }[count - 1],
        static_cast<int>(count), own.data());
    result->GetCellData()->CopyData(section->GetCellData(), parent, cell);
  }
  // The labels of a section filter would be written again for each part of their lines.
  result->GetCellData()->RemoveArray("LabelSide");
  result->Squeeze();
  return result;
}

std::vector<Vec3> samplesOf(vtkPolyData& section)
{
  std::vector<Vec3> samples(section.GetNumberOfPoints());
  vtkDataArray* given = section.GetPointData()->GetArray("CutCoordinates");
  if (given &&
    (given->GetNumberOfComponents() != 3 ||
      given->GetNumberOfTuples() < section.GetNumberOfPoints()))
  {
    throw Error(text("The section surface's CutCoordinates has ", given->GetNumberOfComponents(),
      " components, but needs x, y and z for each point."));
  }
  for (std::size_t point = 0; point < samples.size(); ++point)
  {
    const auto id = static_cast<vtkIdType>(point);
    samples[point] = toVec3(given ? given->GetTuple(id) : section.GetPoint(id));
  }
  return samples;
}

} // namespace outcrop::sections
