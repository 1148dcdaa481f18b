#include "Filters/Reservoir/ReservoirCells.h"

#include "Core/Common/Error.h"
#include "Core/Common/RoundNumbers.h"
#include "Core/Common/Text.h"
#include "Filters/Common/ArrayValues.h"
#include "Filters/Common/CellReader.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkDoubleArray.h>
#include <vtkExplicitStructuredGrid.h>
#include <vtkFloatArray.h>
#include <vtkImageData.h>
#include <vtkIntArray.h>
#include <vtkRectilinearGrid.h>
#include <vtkStructuredGrid.h>

#include <limits>
#include <numeric>

namespace outcrop::reservoir
{
namespace
{

constexpr const char* gridArray = "Grid";

/// Null for data that is not structured.
const int* extentOf(vtkDataSet* data)
{
  if (auto* grid = vtkStructuredGrid::SafeDownCast(data))
  {
    return grid->GetExtent();
  }
  if (auto* grid = vtkExplicitStructuredGrid::SafeDownCast(data))
  {
    return grid->GetExtent();
  }
  if (auto* grid = vtkRectilinearGrid::SafeDownCast(data))
  {
    return grid->GetExtent();
  }
  auto* image = vtkImageData::SafeDownCast(data);
  return image ? image->GetExtent() : nullptr;
}

vtkCellArray* listedCells(vtkDataSet* data)
{
  if (auto* grid = vtkUnstructuredGrid::SafeDownCast(data))
  {
    return grid->GetCells();
  }
  auto* grid = vtkExplicitStructuredGrid::SafeDownCast(data);
  return grid ? grid->GetCells() : nullptr;
}

vtkDataArray* indexArray(vtkDataSet& data, const std::string& name)
{
  auto* array = vtkDataArray::SafeDownCast(
    ArrayChoice{ name, vtkDataObject::FIELD_ASSOCIATION_CELLS }.in(data));
  return array && array->GetNumberOfComponents() == 1 ? array : nullptr;
}

int indexAt(vtkDataArray& array, vtkIdType cell)
{
  const double value = array.GetComponent(cell, 0);
  if (!isWholeNumber(value))
  {
    throw Error(
      text("Cell ", cell, " has ", array.GetName(), " = ", value, ", not a whole number."));
  }
  return static_cast<int>(value);
}

Vec3i placeInExtent(vtkIdType cell, Vec3i size)
{
  return Vector3<vtkIdType>{ cell % size.x, cell / size.x % size.y, cell / size.x / size.y }
    .as<int>();
}

template <typename Id>
std::array<std::uint32_t, 8> listedCorners(const Id* ids, bool isVoxel, std::size_t firstPoint)
{
  const auto id = [&](int corner) { return static_cast<std::uint32_t>(firstPoint + ids[corner]); };
  if (isVoxel)
  {
    return { id(0), id(1), id(2), id(3), id(4), id(5), id(6), id(7) };
  }
  return { id(0), id(1), id(3), id(2), id(4), id(5), id(7), id(6) };
}

/// Whether the cell has eight points that exist.
template <typename Id>
bool hasCorners(const Id* offsets, const Id* ids, vtkIdType cell, vtkIdType pointCount)
{
  using Unsigned = std::make_unsigned_t<Id>;
  const Id* first = ids + offsets[cell];
  return offsets[cell + 1] - offsets[cell] >= 8 &&
    std::accumulate(first, first + 8, Unsigned{ 0 },
      [](Unsigned most, Id id) { return std::max(most, static_cast<Unsigned>(id)); }) <
    static_cast<std::uint64_t>(pointCount);
}

} // namespace

ReservoirCells::ReservoirCells(const MeshBlocks& input, const IndexNames& names, bool placesGhosts)
  : cellCount_(input.cellCount)
  , placesGhosts_(placesGhosts)
{
  if (input.pointCount > std::numeric_limits<std::uint32_t>::max())
  {
    throw Error(text("Its ", grouped(input.pointCount), " points are too many to number."));
  }
  for (const MeshBlock& block : input.blocks)
  {
    blocks_.push_back(describe(block, names));
  }
}

ReservoirCells::Block ReservoirCells::describe(const MeshBlock& input, const IndexNames& names)
{
  Block block{ input };
  vtkDataSet& data = *input.data;
  const std::string subject = input.flatIndex > 0 ? text("Block ", input.flatIndex) : "It";
  const int* extent = extentOf(&data);
  vtkCellArray* cells = listedCells(&data);
  std::string missing;
  for (int axis = 0; axis < 3; ++axis)
  {
    block.arrays[axis] = indexArray(data, names[axis]);
    missing += block.arrays[axis] ? "" : (missing.empty() ? "" : ", ") + names[axis];
    block.size[axis] = extent ? extent[2 * axis + 1] - extent[2 * axis] : 1;
    block.firstIndex[axis] = extent ? std::max(extent[2 * axis], 0) + 1 : 1;
  }
  block.arrays[3] = indexArray(data, gridArray);
  if (smallest(block.size) < 1 || (!extent && !cells))
  {
    throw Error(subject + " has no hexahedra.");
  }
  if (!missing.empty() && !extent)
  {
    throw Error(subject + " lacks the cell arrays of grid indices: " + missing +
      ". If they have other names, choose them as Reservoir I Array, J Array and K Array.");
  }
  if (!missing.empty())
  {
    block.arrays = {};
  }

  block.isListed = cells != nullptr;
  const auto hold = [&](auto array)
  {
    block.held.emplace_back(array);
    return array->GetPointer(0);
  };
  if (cells && cells->GetConnectivityArray()->GetDataTypeSize() > 4)
  {
    block.offsets64 = hold(plainArray<vtkTypeInt64>(cells->GetOffsetsArray()));
    block.ids64 = hold(plainArray<vtkTypeInt64>(cells->GetConnectivityArray()));
  }
  else if (cells)
  {
    block.offsets32 = hold(plainArray<vtkTypeInt32>(cells->GetOffsetsArray()));
    block.ids32 = hold(plainArray<vtkTypeInt32>(cells->GetConnectivityArray()));
  }
  if (auto* grid = vtkUnstructuredGrid::SafeDownCast(&data))
  {
    block.types = hold(plainArray<unsigned char>(cellTypesOf(*grid)));
  }
  if (auto* set = vtkPointSet::SafeDownCast(&data); set && set->GetPoints())
  {
    auto* doubles = vtkDoubleArray::FastDownCast(set->GetPoints()->GetData());
    auto* floats = vtkFloatArray::FastDownCast(set->GetPoints()->GetData());
    block.doubles = doubles ? doubles->GetPointer(0) : nullptr;
    block.floats = floats ? floats->GetPointer(0) : nullptr;
  }
  block.flags = CellReader(data).cellFlags();
  return block;
}

const ReservoirCells::Block& ReservoirCells::blockOf(
  std::size_t number, std::size_t MeshBlock::*first) const
{
  if (blocks_.size() == 1)
  {
    return blocks_[0];
  }
  return *std::prev(std::upper_bound(blocks_.begin(), blocks_.end(), number,
    [&](std::size_t sought, const Block& block) { return sought < block.*first; }));
}

void ReservoirCells::places(std::size_t begin, std::size_t end, CellPlace* result) const
{
  while (begin < end)
  {
    const Block& block = blockOf(begin, &MeshBlock::firstCell);
    const std::size_t stop =
      std::min<std::size_t>(end, block.firstCell + block.data->GetNumberOfCells());
    readPlaces(block, static_cast<vtkIdType>(begin - block.firstCell),
      static_cast<vtkIdType>(stop - block.firstCell), result);
    result += stop - begin;
    begin = stop;
  }
}

void ReservoirCells::readPlaces(
  const Block& block, vtkIdType begin, vtkIdType end, CellPlace* result) const
{
  std::array<const int*, 4> integers{};
  for (std::size_t array = 0; array < 4; ++array)
  {
    auto* typed = vtkIntArray::FastDownCast(block.arrays[array]);
    integers[array] = typed ? typed->GetPointer(0) : nullptr;
  }
  CellReader reader(*block.data);
  const vtkIdType pointCount = block.data->GetNumberOfPoints();
  const std::int64_t firstGrid = static_cast<std::int64_t>(&block - blocks_.data()) << 32;
  for (vtkIdType cell = begin; cell < end; ++cell, ++result)
  {
    const int type = block.types ? block.types[cell] : int{ VTK_HEXAHEDRON };
    if (type == VTK_EMPTY_CELL || reader.isUnseen(cell, placesGhosts_))
    {
      *result = { {}, -1 };
      continue;
    }
    if (type != VTK_HEXAHEDRON && type != VTK_VOXEL)
    {
      throw Error(text("Cell ", cell, " is a ", CellTypes::GetClassNameFromTypeId(type),
        ", but all must be hexahedra."));
    }
    if (block.isListed &&
      !(block.ids32 ? hasCorners(block.offsets32, block.ids32, cell, pointCount)
                    : hasCorners(block.offsets64, block.ids64, cell, pointCount)))
    {
      throw Error(text("Cell ", cell, " does not have eight points that exist."));
    }
    const auto read = [&](int array)
    { return integers[array] ? integers[array][cell] : indexAt(*block.arrays[array], cell); };
    result->index = block.arrays[0] ? Vec3i{ read(0), read(1), read(2) }
                                    : block.firstIndex + placeInExtent(cell, block.size);
    result->grid = firstGrid | static_cast<std::uint32_t>(block.arrays[3] ? read(3) : 0);
  }
}

std::array<std::uint32_t, 8> ReservoirCells::corners(std::uint32_t cell) const
{
  const Block& block = blockOf(cell, &MeshBlock::firstCell);
  const std::size_t own = cell - block.firstCell;
  const bool isVoxel = block.types && block.types[own] == VTK_VOXEL;
  if (block.ids32)
  {
    return listedCorners(block.ids32 + block.offsets32[own], isVoxel, block.firstPoint);
  }
  if (block.ids64)
  {
    return listedCorners(block.ids64 + block.offsets64[own], isVoxel, block.firstPoint);
  }
  const auto at = placeInExtent(static_cast<vtkIdType>(own), block.size).as<std::size_t>();
  const std::size_t row = block.size.x + 1;
  const std::size_t layer = row * (block.size.y + 1);
  const std::array<std::size_t, 8> steps{ 0, 1, row, row + 1, layer, layer + 1, layer + row,
    layer + row + 1 };
  return listedCorners(steps.data(), true, block.firstPoint + at.x + at.y * row + at.z * layer);
}

bool ReservoirCells::hasGhosts() const
{
  return std::any_of(
    blocks_.begin(), blocks_.end(), [](const Block& block) { return block.flags != nullptr; });
}

bool ReservoirCells::isGhost(std::uint32_t cell) const
{
  const Block& block = blockOf(cell, &MeshBlock::firstCell);
  return block.flags &&
    (block.flags[cell - block.firstCell] & vtkDataSetAttributes::DUPLICATECELL) != 0;
}

Vec3 ReservoirCells::point(std::uint32_t id) const
{
  const Block& block = blockOf(id, &MeshBlock::firstPoint);
  const std::size_t own = id - block.firstPoint;
  if (block.doubles)
  {
    return { block.doubles[3 * own], block.doubles[3 * own + 1], block.doubles[3 * own + 2] };
  }
  if (block.floats)
  {
    return { block.floats[3 * own], block.floats[3 * own + 1], block.floats[3 * own + 2] };
  }
  std::array<double, 3> at{};
  block.data->GetPoint(static_cast<vtkIdType>(own), at.data());
  return { at[0], at[1], at[2] };
}

void ReservoirCells::prefetchPoints(const std::array<std::uint32_t, 8>* cells, int count) const
{
  const Block& block = blocks_.front();
  const char* const points = block.doubles ? reinterpret_cast<const char*>(block.doubles)
                                           : reinterpret_cast<const char*>(block.floats);
  const std::size_t stride = 3 * (block.doubles ? sizeof(double) : sizeof(float));
  for (int cell = 0; cell < count && points && blocks_.size() == 1; ++cell)
  {
    for (const std::uint32_t id : cells[cell])
    {
      __builtin_prefetch(points + id * stride);
    }
  }
}

std::vector<vtkDataArray*> indexArrays(vtkDataSet& data, const IndexNames& names)
{
  return { indexArray(data, names[0]), indexArray(data, names[1]), indexArray(data, names[2]),
    indexArray(data, gridArray) };
}

std::vector<vtkDataArray*> indexArrays(const MeshBlocks& input, const IndexNames& names)
{
  std::vector<vtkDataArray*> arrays;
  for (const MeshBlock& block : input.blocks)
  {
    const std::vector<vtkDataArray*> own = indexArrays(*block.data, names);
    arrays.insert(arrays.end(), own.begin(), own.end());
  }
  return arrays;
}

} // namespace outcrop::reservoir
