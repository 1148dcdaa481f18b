#include "Filters/Sections/SectionCut.h"

#include "Core/Common/Hash.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Sections/ArraySampling.h"
#include "Filters/Wireframe/ThinConversion.h"

#include <vtkCellData.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <unordered_map>

namespace outcrop::sections
{
namespace
{

/// For each point, its number among the `distinct` ones. Points in one place stay apart unless they
/// share a node, for the values may jump there.
std::vector<vtkIdType> mergePoints(
  const AddedPoints& points, std::vector<Vec3>& positions, AddedPoints& distinct)
{
  const Box bounds = wireframe::finiteBoundsOf(positions);
  // An odd step keeps round coordinates off the borders between two.
  const double step = 1.2345e-6 * largest(bounds.size()) + 1e-300;
  std::unordered_map<std::uint64_t, vtkIdType> known(points.size() / 2);
  std::vector<vtkIdType> numbers(points.size());
  for (std::size_t point = 0; point < points.size(); ++point)
  {
    const Weight* first = &points.weights[points.starts[point]];
    const Weight* end = first + (points.starts[point + 1] - points.starts[point]);
    std::uint32_t node = UINT32_MAX;
    for (const Weight* own = first; own < end; ++own)
    {
      node = std::abs(own->weight) > 0.0123 ? std::min(node, own->point) : node;
    }
    const Vec3 at = (positions[point] - bounds.low) / step;
    const std::array place{ std::floor(at.x + 0.5), std::floor(at.y + 0.5),
      std::floor(at.z + 0.5) };
    const auto [entry, isNew] = known.try_emplace(
      combineHash(hashBytes(&place, sizeof(place)), node), static_cast<vtkIdType>(distinct.size()));
    numbers[point] = entry->second;
    if (isNew)
    {
      positions[distinct.size()] = positions[point];
      distinct.add({ first, end });
    }
  }
  positions.resize(distinct.size());
  return numbers;
}

} // namespace

void SectionCut::add(const wireframe::Strokes& strokes)
{
  const AddedPoints& ends = strokes.ends;
  for (std::size_t end = 0; end < ends.size(); ++end)
  {
    points.add({ &ends.weights[ends.starts[end]], ends.weights.data() + ends.starts[end + 1] });
    if (end % 2 == 1)
    {
      starts.push_back(points.size());
      cells.push_back(strokes.cells[end / 2]);
    }
  }
}

void SectionCut::add(const PieceCuts& cuts, const LocatedMesh& located)
{
  Location location{};
  for (std::size_t polygon = 0; polygon < cuts.size(); ++polygon)
  {
    for (std::size_t point = cuts.starts[polygon]; point < cuts.starts[polygon + 1]; ++point)
    {
      located.locate(cuts.places[point], location);
      points.add(location.weights);
    }
    starts.push_back(points.size());
    cells.push_back(location.cell);
  }
}

PieceCuts withinCells(PieceCuts cuts, const PieceSet& pieces, const Buffer<std::uint8_t>* isShown)
{
  if (!isShown)
  {
    return cuts;
  }
  PieceCuts kept;
  for (std::size_t point = 0, polygon = 0; point < cuts.points.size(); ++point)
  {
    const bool isLast = point + 1 == cuts.starts[polygon + 1];
    polygon += isLast ? 1 : 0;
    if ((*isShown)[pieces.cells[cuts.places[point].piece]] != 0)
    {
      kept.points.push_back(cuts.points[point]);
      kept.places.push_back(cuts.places[point]);
      kept.starts.resize(kept.starts.size() + (isLast ? 1 : 0), kept.points.size());
    }
  }
  return kept;
}

void fillPolyData(vtkPolyData& output, const SectionCut& cut, const MeshBlocks& mesh)
{
  std::vector<Vec3> positions = wireframe::positionsIn(mesh, cut.points);
  AddedPoints points;
  const std::vector<vtkIdType> numbers = mergePoints(cut.points, positions, points);

  // VTK numbers vertices before lines, and those before polygons.
  std::array<vtkNew<vtkCellArray>, 3> kinds;
  std::array<Buffer<CellId>, 3> cells;
  std::vector<vtkIdType> ids;
  for (std::size_t item = 0; item < cut.cells.size(); ++item)
  {
    ids.assign(&numbers[cut.starts[item]], numbers.data() + cut.starts[item + 1]);
    const bool isPolygon = ids.size() > 2;
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    ids.resize(ids.size() - (ids.size() > 1 && ids.front() == ids.back() ? 1 : 0));
    if (!isPolygon || ids.size() > 2)
    {
      const std::size_t kind = std::min<std::size_t>(ids.size(), 3) - 1;
      kinds[kind]->InsertNextCell(static_cast<vtkIdType>(ids.size()), ids.data());
      cells[kind].push_back(cut.cells[item]);
    }
  }
  cells[0].insert(cells[0].end(), cells[1].begin(), cells[1].end());
  cells[0].insert(cells[0].end(), cells[2].begin(), cells[2].end());
  output.SetPoints(toPoints(positions));
  output.SetVerts(kinds[0]);
  output.SetLines(kinds[1]);
  output.SetPolys(kinds[2]);

  for (const ArrayChoice& choice : arraysOf(mesh, vtkDataObject::POINT))
  {
    output.GetPointData()->AddArray(samplePoints(mesh, choice, points));
  }
  for (const ArrayChoice& choice : arraysOf(mesh, vtkDataObject::CELL))
  {
    output.GetCellData()->AddArray(sampleCells(mesh, choice, cells[0]));
  }
  for (const auto& array : cellIdArrays(mesh, cells[0]))
  {
    output.GetCellData()->AddArray(array);
  }
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkDataArray* active =
      mesh.blocks.empty() ? nullptr : mesh.blocks[0].data->GetAttributes(association)->GetScalars();
    if (active && active->GetName())
    {
      output.GetAttributes(association)->SetActiveScalars(active->GetName());
    }
  }
}

} // namespace outcrop::sections
