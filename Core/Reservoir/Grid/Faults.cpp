#include "Core/Reservoir/Grid/Faults.h"

#include <map>
#include <numeric>

namespace outcrop::reservoir
{
namespace
{

/// Smaller differences in depth are rounding, in any length unit.
constexpr double smallestOffset = 0.001;

/// In VTK's order. Opposite faces list the corners that meet in the same order.
constexpr std::array<std::array<int, 4>, 6> faceCorners{ { { 0, 3, 7, 4 }, { 1, 2, 6, 5 },
  { 0, 1, 5, 4 }, { 3, 2, 6, 7 }, { 0, 1, 2, 3 }, { 4, 5, 6, 7 } } };

/// The faults of faces, by six times the cell's position in file order plus the face. Both cells at
/// a face have it.
using FaceNames = std::map<std::size_t, std::int32_t>;

Vec3i stepAlong(int axis, int steps)
{
  return { axis == 0 ? steps : 0, axis == 1 ? steps : 0, axis == 2 ? steps : 0 };
}

FaceNames nameFaces(
  const std::vector<FaultRecord>& records, const GridSize& size, std::vector<std::string>& names)
{
  FaceNames faces;
  for (const FaultRecord& record : records)
  {
    const auto fault = static_cast<std::int32_t>(
      std::find(names.begin(), names.end(), record.name) - names.begin() + 1);
    names.resize(std::max<std::size_t>(names.size(), fault), record.name);
    const Vec3i extent = min(record.high + Vec3i{ 1, 1, 1 }, size.counts()) - record.low;
    if (smallest(extent) < 1)
    {
      continue;
    }
    const GridSize box(extent.x, extent.y, extent.z);
    requireMemory(box.cells() * 128, "The fault " + record.name);
    const int face = 2 * record.axis + (record.isHighSide ? 1 : 0);
    for (std::size_t index = 0; index < box.cells(); ++index)
    {
      const Vec3i cell = record.low + box.cellAt(index);
      faces[6 * size.indexOf(cell) + face] = fault;
      if (const Vec3i next = cell + stepAlong(record.axis, record.isHighSide ? 1 : -1);
          size.holds(next))
      {
        faces[6 * size.indexOf(next) + (face ^ 1)] = fault;
      }
    }
  }
  return faces;
}

class FaceFinder
{
public:
  FaceFinder(const CornerPointMesh& mesh, const GridPart& part, const FaceNames& names)
    : mesh_(mesh)
    , part_(part)
    , size_(part.cells->size())
    , names_(names)
  {
  }

  void searchLayer(std::size_t k, std::vector<FaultCell>& found) const
  {
    const std::size_t ni = size_.ni();
    std::vector<std::int32_t> row(ni + 1, -1);
    std::vector<std::int32_t> next(ni + 1, -1);
    numberRow(part_.firstRow, k, next);
    for (std::size_t j = part_.firstRow; j < part_.endRow; ++j)
    {
      std::swap(row, next);
      numberRow(j + 1, k, next);
      const std::size_t first = (k * size_.nj() + j) * ni;
      auto named = names_.lower_bound(6 * first);
      for (std::size_t i = 0; i < ni; ++i)
      {
        const std::int32_t cell = row[i];
        std::array<std::int32_t, 6> faults{};
        bool isNamed = false;
        for (; named != names_.end() && named->first < 6 * (first + i + 1); ++named)
        {
          faults[named->first % 6] = named->second;
          isNamed = true;
        }
        if (cell < 0 || (!isNamed && isJoined<0>(cell, row[i + 1]) && isJoined<1>(cell, next[i])))
        {
          continue;
        }
        const std::array<float, 2> offsets{ offset(cell, row[i + 1], 0), offset(cell, next[i], 1) };
        for (int face = 0; face < 6 && (isNamed || offsets[0] + offsets[1] > 0); ++face)
        {
          const Vec3i index = size_.cellAt(first + i);
          const float own = face == 1 || face == 3 ? offsets[face / 2] : 0;
          // A face between two cells comes from the one before it.
          if (own > 0 ||
            (faults[face] > 0 && (face % 2 == 1 || !has(index + stepAlong(face / 2, -1)))))
          {
            found.push_back({ index + Vec3i{ 1, 1, 1 }, static_cast<std::int32_t>(part_.grid), cell,
              face, faults[face], own });
          }
        }
      }
    }
  }

private:
  bool has(Vec3i cell) const
  {
    return size_.holds(cell) && part_.cells->flags()[size_.indexOf(cell)] != 0;
  }

  void numberRow(std::size_t j, std::size_t k, std::vector<std::int32_t>& numbers) const
  {
    std::fill(numbers.begin(), numbers.end(), -1);
    if (j < size_.nj())
    {
      part_.cells->forEachInRow(j, k,
        [&](std::size_t i, std::size_t cell)
        { numbers[i] = static_cast<std::int32_t>(part_.firstCell + cell); });
    }
  }

  template <int Axis>
  bool isJoined(std::size_t cell, std::int32_t next) const
  {
    std::int32_t differences = 0;
    for (std::size_t corner = 0; corner < 4 && next >= 0; ++corner)
    {
      differences |= mesh_.corners[8 * cell + faceCorners[2 * Axis + 1][corner]] ^
        mesh_.corners[8 * static_cast<std::size_t>(next) + faceCorners[2 * Axis][corner]];
    }
    return differences == 0;
  }

  /// 0 if there is no next cell, or no fault.
  float offset(std::size_t cell, std::int32_t next, int axis) const
  {
    double sum = 0;
    double most = 0;
    for (std::size_t corner = 0; corner < 4 && next >= 0; ++corner)
    {
      const std::int32_t here = mesh_.corners[8 * cell + faceCorners[2 * axis + 1][corner]];
      const std::int32_t there =
        mesh_.corners[8 * static_cast<std::size_t>(next) + faceCorners[2 * axis][corner]];
      const double apart = std::abs(mesh_.point(here).z - mesh_.point(there).z);
      sum += apart;
      most = std::max(most, apart);
    }
    return most > smallestOffset ? static_cast<float>(sum / 4) : 0;
  }

  const CornerPointMesh& mesh_;
  const GridPart& part_;
  GridSize size_;
  const FaceNames& names_;
};

std::int32_t addFaultPoint(Faults& faults, Vec3 point)
{
  faults.coordinates.insert(faults.coordinates.end(), { point.x, point.y, point.z });
  return static_cast<std::int32_t>(faults.coordinates.size() / 3 - 1);
}

void addLinks(Faults& faults, const ReservoirAssembly& assembly, const std::vector<CellLink>& links,
  const Progress& progress)
{
  const ReservoirModel& model = assembly.model();
  std::map<std::size_t, CornerPointGeometry> geometries;
  for (const CellLink& link : links)
  {
    if (faults.cells.size() % 1024 == 0)
    {
      progress.report(static_cast<double>(faults.cells.size()) / static_cast<double>(links.size()));
    }
    // The matrix and the fracture of one cell are linked too.
    if ((link.grids[0] == link.grids[1] && link.cells[0] == link.cells[1]) ||
      (!assembly.options().useLocalGrids && link.grids[0] + link.grids[1] > 0))
    {
      continue;
    }
    std::array<Vec3, 2> ends{};
    for (std::size_t end = 0; end < 2; ++end)
    {
      const std::size_t grid = link.grids[end];
      if (geometries.count(grid) == 0)
      {
        geometries[grid] = model.geometry(grid);
      }
      const GridSize& size = model.activeIn(grid).size();
      const auto corners = cellCorners(geometries[grid], size, size.cellAt(link.cells[end]));
      ends[end] = assembly.placed(std::accumulate(corners.begin(), corners.end(), Vec3{}) / 8);
    }
    if (isFinite(ends[0]) && isFinite(ends[1]))
    {
      faults.lines.insert(
        faults.lines.end(), { addFaultPoint(faults, ends[0]), addFaultPoint(faults, ends[1]) });
      const Vec3i index = model.activeIn(link.grids[0]).size().cellAt(link.cells[0]);
      faults.cells.push_back(
        { index + Vec3i{ 1, 1, 1 }, static_cast<std::int32_t>(link.grids[0]), -1, -1, 0, NAN });
    }
  }
}

} // namespace

Faults findFaults(const ReservoirAssembly& assembly, const std::vector<FaultRecord>& records,
  const std::vector<CellLink>& links, const Progress& progress)
{
  Faults faults;
  addLinks(faults, assembly, links, progress.part(0, 0.5));
  const CornerPointMesh& mesh = *assembly.mesh();
  const FaceNames names = nameFaces(records, assembly.model().activeIn(0).size(), faults.names);
  const FaceNames unnamed;
  Buffer<std::int32_t> numbers;
  for (const GridPart& part : assembly.parts())
  {
    const FaceFinder finder(mesh, part, part.grid == 0 ? names : unnamed);
    std::vector<std::vector<FaultCell>> layers(part.cells->size().nk());
    parallelTasks(
      layers.size(), [&](std::size_t k) { finder.searchLayer(k, layers[k]); },
      part.grid == 0 ? progress.part(0.5, 1) : Progress());
    for (std::vector<FaultCell>& layer : layers)
    {
      for (const FaultCell& found : layer)
      {
        numbers.resize(mesh.coordinates.size() / 3, -1);
        for (const int corner : faceCorners[found.face ^ (found.face > 3 && part.isTurned ? 1 : 0)])
        {
          const std::int32_t id = mesh.corners[8 * static_cast<std::size_t>(found.cell) + corner];
          numbers[id] = numbers[id] < 0 ? addFaultPoint(faults, mesh.point(id)) : numbers[id];
          faults.faces.push_back(numbers[id]);
        }
      }
      faults.cells.insert(faults.cells.end(), layer.begin(), layer.end());
      layer = std::vector<FaultCell>();
    }
  }
  return faults;
}

} // namespace outcrop::reservoir
