#include "Core/Reservoir/Grid/ReservoirAssembly.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Reservoir/Grid/CellGather.h"
#include "Core/Reservoir/Grid/CellVolumes.h"

#include <numeric>

namespace outcrop::reservoir
{
namespace
{

MapAxes chosenAxes(const ReservoirContents& contents, const AssemblyOptions& options)
{
  const MapAxes axes = options.applyMapAxes ? contents.mapAxes : MapAxes();
  const Vec3 signs{ options.flipX ? -1.0 : 1.0, options.flipY ? -1.0 : 1.0, 1 };
  return { axes.origin * signs, axes.xAxis * signs, axes.yAxis * signs };
}

bool offers(const std::vector<CellArrayInfo>& arrays, const std::string& name)
{
  return std::any_of(
    arrays.begin(), arrays.end(), [&](const CellArrayInfo& array) { return array.name == name; });
}

/// FLROILJ+_FRACTURE, for FLROIL_FRACTURE and 1.
std::string flowAlong(std::string vector, int axis)
{
  return vector.insert(std::min(vector.rfind("_FRACTURE"), vector.size()), { "IJK"[axis], '+' });
}

void appendMesh(CornerPointMesh& mesh, const CornerPointMesh& more)
{
  const auto firstPoint = static_cast<std::int32_t>(mesh.coordinates.size() / 3);
  mesh.coordinates.insert(mesh.coordinates.end(), more.coordinates.begin(), more.coordinates.end());
  std::transform(more.corners.begin(), more.corners.end(), std::back_inserter(mesh.corners),
    [firstPoint](std::int32_t point) { return firstPoint + point; });
}

} // namespace

std::vector<CellArrayInfo> arraysWithVectors(const ReservoirContents& contents)
{
  std::vector<CellArrayInfo> arrays = contents.arrays;
  for (const CellArrayInfo& array : contents.arrays)
  {
    const std::size_t plus = array.name.rfind('+');
    if (plus != std::string::npos && plus > 1)
    {
      const std::string name = std::string(array.name).erase(plus - 1, 2);
      int axes = 0;
      for (int axis = 0; axis < 3; ++axis)
      {
        axes += offers(contents.arrays, flowAlong(name, axis)) ? 1 : 0;
      }
      if (axes > 1 && !offers(arrays, name))
      {
        arrays.push_back({ name, array.variesInTime });
      }
    }
  }
  if (!offers(arrays, bulkVolumeName))
  {
    arrays.push_back({ bulkVolumeName });
  }
  return arrays;
}

ReservoirAssembly::ReservoirAssembly(
  const ReservoirModel& model, const AssemblyOptions& options, const Progress& progress)
  : model_(model)
  , options_(options)
  , axes_(chosenAxes(model.contents(), options))
  , parts_(chooseCells(model, options))
{
  const std::size_t cells = parts_.back().firstCell + parts_.back().cells->count();
  if (cells > GridSize::maxCells)
  {
    throw Error(text(model.geometry(0).source, ": with its local grids it has ", grouped(cells),
      " cells, and the limit is ", grouped(GridSize::maxCells), "."));
  }
  const auto fraction = [&](std::size_t done) { return (done + 1.0) / (cells + 1.0); };
  std::vector<CornerPointMesh> meshes;
  std::size_t coordinates = 0;
  for (GridPart& part : parts_)
  {
    meshes.push_back(buildCornerPointMesh(onMap(model.geometry(part.grid), axes_), *part.cells,
      progress.part(fraction(part.firstCell), fraction(part.firstCell + part.cells->count())),
      options.depthPositive ? 1 : -1));
    part.isTurned = meshes.back().isTurned;
    coordinates += meshes.back().coordinates.size();
  }
  mesh_ = std::make_shared<CornerPointMesh>(std::move(meshes.front()));
  mesh_->coordinates.reserve(coordinates);
  mesh_->corners.reserve(8 * cells);
  std::for_each(meshes.begin() + 1, meshes.end(),
    [this](const CornerPointMesh& more) { appendMesh(*mesh_, more); });
}

Vec3 ReservoirAssembly::placed(Vec3 point) const
{
  return axes_.toMap(point) * Vec3{ 1, 1, options_.depthPositive ? -1.0 : 1.0 };
}

template <typename T, typename Value>
Buffer<T> ReservoirAssembly::tabulate(const Value& value) const
{
  Buffer<T> values(cellCount());
  for (const GridPart& part : parts_)
  {
    T* own = values.data() + part.firstCell;
    forEachGridRow(part.cells->size(), {},
      [&](std::size_t j, std::size_t k)
      {
        part.cells->forEachInRow(j, k,
          [&](std::size_t i, std::size_t cell)
          { own[cell] = static_cast<T>(value(part, i, j, k)); });
      });
  }
  return values;
}

std::vector<CellArray> ReservoirAssembly::indexArrays() const
{
  using Index = std::size_t;
  std::vector<CellArray> arrays;
  const auto add = [&](const char* name, const auto& value) {
    arrays.push_back({ name, tabulate<std::int32_t>(value) });
  };
  add("I", [](const GridPart&, Index i, Index, Index) { return i + 1; });
  add("J", [](const GridPart&, Index, Index j, Index) { return j + 1; });
  add("K", [](const GridPart&, Index, Index, Index k) { return k + 1; });
  if (!model_.localGrids().empty())
  {
    add("Grid", [](const GridPart& part, Index, Index, Index) { return part.grid; });
  }
  for (std::size_t grid = 0; grid <= model_.localGrids().size(); ++grid)
  {
    if (model_.geometry(grid).volumes)
    {
      arrays.push_back({ bulkVolumeName, bulkVolumes({}) });
      break;
    }
  }
  if (options_.includeInactiveCells)
  {
    add("Active",
      [this](const GridPart& part, Index i, Index j, Index k)
      {
        const ActiveCells& active = model_.activeIn(part.grid);
        return active.flags()[(k * active.size().nj() + j) * active.size().ni() + i];
      });
  }
  return arrays;
}

Buffer<std::uint8_t> ReservoirAssembly::ghosts() const
{
  return tabulate<std::uint8_t>([](const GridPart& part, std::size_t, std::size_t j, std::size_t)
    { return j < part.firstRow || j >= part.endRow; });
}

Buffer<std::int32_t> ReservoirAssembly::wholeNumbers() const
{
  AssemblyOptions single = options_;
  single.piece = 0;
  single.pieces = 1;
  const std::vector<GridPart> whole = chooseCells(model_, single);
  Buffer<std::int32_t> numbers(cellCount());
  for (const GridPart& part : parts_)
  {
    const GridPart& all = whole[part.grid];
    // A piece has whole rows.
    forEachGridRow(part.cells->size(), {},
      [&](std::size_t j, std::size_t k)
      {
        const std::size_t row = k * part.cells->size().nj() + j;
        std::int32_t* first = numbers.data() + part.firstCell + part.cells->countBefore(row);
        std::iota(first, first + part.cells->countIn(row),
          static_cast<std::int32_t>(all.firstCell + all.cells->countBefore(row)));
      });
  }
  return numbers;
}

std::optional<CellArray> ReservoirAssembly::array(
  const std::string& name, std::size_t step, const Progress& progress) const
{
  if (!offers(model_.contents().arrays, name))
  {
    return name == bulkVolumeName ? CellArray{ name, bulkVolumes(progress) }
                                  : flowVectors(name, step, progress);
  }
  std::optional<CellValues> values = scalars(name, step, progress);
  return values ? std::optional(CellArray{ name, std::move(*values) }) : std::nullopt;
}

Buffer<float> ReservoirAssembly::bulkVolumes(const Progress& progress) const
{
  Buffer<float> volumes(cellCount());
  parallelFor(
    volumes.size(),
    [&](std::size_t cell)
    {
      std::array<Vec3, 8> corners{};
      for (std::size_t corner = 0; corner < 8; ++corner)
      {
        corners[corner] = mesh_->point(mesh_->corners[8 * cell + corner]);
      }
      volumes[cell] = static_cast<float>(hexahedronVolume(corners));
    },
    progress);
  for (const GridPart& part : parts_)
  {
    const std::shared_ptr<const Buffer<float>> own = model_.geometry(part.grid).volumes;
    for (std::size_t place = 0, cell = part.firstCell; own && place < own->size(); ++place)
    {
      if (part.cells->flags()[place] != 0)
      {
        volumes[cell++] = (*own)[place];
      }
    }
  }
  return volumes;
}

std::optional<CellValues> ReservoirAssembly::scalars(
  const std::string& name, std::size_t step, const Progress& progress) const
{
  std::optional<CellValues> all;
  for (const GridPart& part : parts_)
  {
    std::optional<CellValues> own =
      model_.values(name, step, part.grid, *part.cells, part.grid == 0 ? progress : Progress());
    if (parts_.size() == 1)
    {
      return own;
    }
    if (!own)
    {
      continue;
    }
    std::visit(
      [&](const auto& values)
      {
        using List = std::decay_t<decltype(values)>;
        if (!all)
        {
          all = List(cellCount(), noValue<typename List::value_type>);
        }
        std::visit([&](auto& target)
          { std::copy(values.begin(), values.end(), target.data() + part.firstCell); },
          *all);
      },
      *own);
  }
  return all;
}

std::optional<CellArray> ReservoirAssembly::flowVectors(
  const std::string& name, std::size_t step, const Progress& progress) const
{
  Buffer<float> vectors;
  bool isFound = false;
  for (int axis = 0; axis < 3; ++axis)
  {
    const std::optional<CellValues> flows =
      scalars(flowAlong(name, axis), step, progress.part(axis / 3.0, (axis + 1) / 3.0));
    if (!flows)
    {
      continue;
    }
    isFound = true;
    vectors.resize(3 * cellCount(), 0);
    for (const GridPart& part : parts_)
    {
      const double sign = axis == 2 && part.isTurned ? -1 : 1;
      parallelFor(part.cells->count(),
        [&](std::size_t own)
        {
          const std::size_t cell = part.firstCell + own;
          const Vec3 along = mesh_->edges(cell)[axis];
          const double flow = std::visit(
            [cell](const auto& list) { return static_cast<double>(list[cell]); }, *flows);
          const double size = length(along);
          for (int component = 0; component < 3 && size > 0; ++component)
          {
            vectors[3 * cell + component] +=
              static_cast<float>(along[component] * sign * flow / size);
          }
        });
    }
  }
  return isFound ? std::optional(CellArray{ name, std::move(vectors), 3 }) : std::nullopt;
}

std::vector<wells::Well> ReservoirAssembly::wells(std::size_t step) const
{
  std::vector<wells::Well> paths = model_.wellsAt(step, options_.useLocalGrids);
  for (wells::Well& well : paths)
  {
    for (Vec3& point : well.path)
    {
      point = placed(point);
    }
  }
  return paths;
}

} // namespace outcrop::reservoir
