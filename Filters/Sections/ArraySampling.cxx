#include "Filters/Sections/ArraySampling.h"

#include "Core/Common/Parallel.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"

#include <vtkCellData.h>
#include <vtkDataSetAttributes.h>
#include <vtkIdTypeArray.h>
#include <vtkIntArray.h>

#include <set>

namespace outcrop::sections
{
namespace
{

std::size_t blockOf(const MeshBlocks& mesh, std::size_t number, std::size_t MeshBlock::*first)
{
  const auto after = std::partition_point(mesh.blocks.begin() + 1, mesh.blocks.end(),
    [&](const MeshBlock& block) { return block.*first <= number; });
  return static_cast<std::size_t>(after - mesh.blocks.begin()) - 1;
}

bool isReal(int type)
{
  return type == VTK_FLOAT || type == VTK_DOUBLE;
}

vtkSmartPointer<vtkAbstractArray> arrayLike(vtkAbstractArray& model, int type, std::size_t tuples)
{
  auto array = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
  array->SetName(model.GetName());
  array->SetNumberOfComponents(model.GetNumberOfComponents());
  array->CopyComponentNames(&model);
  const std::size_t bytes = tuples * model.GetNumberOfComponents() * array->GetDataTypeSize();
  if (!array->SetNumberOfValues(static_cast<vtkIdType>(tuples) * model.GetNumberOfComponents()))
  {
    throw std::bad_alloc();
  }
  preferHugePages(array->GetVoidPointer(0), array->IsNumeric() ? bytes : 0);
  return array;
}

/// One array in all blocks, in one type and in plain memory.
struct Source
{
  Source(const MeshBlocks& mesh, const ArrayChoice& choice)
  {
    for (const MeshBlock& block : mesh.blocks)
    {
      vtkAbstractArray* array = choice.in(*block.data);
      if (array && !model)
      {
        model = array;
        type = array->GetDataType() == VTK_BIT ? VTK_UNSIGNED_CHAR : array->GetDataType();
      }
      const bool fits = array && array->IsNumeric() == model->IsNumeric() &&
        array->GetNumberOfComponents() == model->GetNumberOfComponents() &&
        (array->IsNumeric() || array->GetDataType() == type);
      type = fits && array->GetDataType() != model->GetDataType() ? VTK_DOUBLE : type;
      arrays.emplace_back(fits ? array : nullptr);
    }
  }

  std::vector<const void*> valuesAs(int wanted)
  {
    std::vector<const void*> starts;
    for (vtkSmartPointer<vtkAbstractArray>& array : arrays)
    {
      if (array && (array->GetDataType() != wanted || !array->HasStandardMemoryLayout()))
      {
        const auto copy = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(wanted));
        copy->DeepCopy(array);
        array = copy;
      }
      starts.push_back(array ? array->GetVoidPointer(0) : nullptr);
    }
    return starts;
  }

  vtkAbstractArray* model = nullptr;
  int type = VTK_DOUBLE;
  std::vector<vtkSmartPointer<vtkAbstractArray>> arrays;
};

/// `Word` is any type of the size of the array's.
template <typename Word>
void copyTuples(const MeshBlocks& mesh, std::size_t MeshBlock::*first,
  const std::vector<const void*>& starts, const Buffer<CellId>& cells, Word missing,
  vtkAbstractArray& result)
{
  const std::size_t width = result.GetNumberOfComponents();
  auto* values = static_cast<Word*>(result.GetVoidPointer(0));
  if (mesh.blocks.size() == 1 && width == 1)
  {
    const auto* source = static_cast<const Word*>(starts[0]);
    parallelFor(cells.size(),
      [=, ids = cells.data()](std::size_t sample)
      { values[sample] = ids[sample] == outside ? missing : source[ids[sample]]; });
    return;
  }
  parallelFor(cells.size(),
    [&](std::size_t sample)
    {
      const std::size_t block = blockOf(mesh, cells[sample], first);
      const auto* source =
        cells[sample] == outside ? nullptr : static_cast<const Word*>(starts[block]);
      for (std::size_t part = 0; part < width; ++part)
      {
        values[sample * width + part] =
          source ? source[(cells[sample] - mesh.blocks[block].*first) * width + part] : missing;
      }
    });
}

/// `weigh` takes a sample and fills in its weights, of which one outside the mesh has none.
template <typename Real, typename Weigh>
void interpolate(const MeshBlocks& mesh, const std::vector<const void*>& starts, const Weigh& weigh,
  vtkAbstractArray& result)
{
  const std::size_t width = result.GetNumberOfComponents();
  auto* values = static_cast<Real*>(result.GetVoidPointer(0));
  parallelChunks(result.GetNumberOfTuples(),
    [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
    {
      Location location{};
      for (std::size_t sample = begin; sample < end; ++sample)
      {
        weigh(sample, location);
        const std::vector<Weight>& weights = location.weights;
        const std::size_t block =
          weights.empty() ? 0 : blockOf(mesh, weights[0].point, &MeshBlock::firstPoint);
        const auto* source = weights.empty() ? nullptr : static_cast<const Real*>(starts[block]);
        for (std::size_t part = 0; part < width; ++part)
        {
          double sum = source ? 0 : NAN;
          for (std::size_t term = 0; term < weights.size() && source; ++term)
          {
            sum += weights[term].weight *
              source[(weights[term].point - mesh.blocks[block].firstPoint) * width + part];
          }
          values[sample * width + part] = static_cast<Real>(sum);
        }
      }
    });
}

template <typename Weigh>
vtkSmartPointer<vtkAbstractArray> sampleByWeights(
  const MeshBlocks& mesh, const ArrayChoice& choice, std::size_t count, const Weigh& weigh)
{
  Source source(mesh, choice);
  if (!source.model || !source.model->IsNumeric())
  {
    return nullptr;
  }
  const int type = source.type == VTK_FLOAT ? VTK_FLOAT : VTK_DOUBLE;
  auto result = arrayLike(*source.model, type, count);
  (type == VTK_FLOAT ? interpolate<float, Weigh> : interpolate<double, Weigh>)(mesh,
    source.valuesAs(type), weigh, *result);
  if (isReal(source.type))
  {
    return result;
  }
  auto whole = arrayLike(*source.model, source.type, 0);
  const double lowest = vtkDataArray::GetDataTypeMin(source.type);
  const double highest = std::nextafter(vtkDataArray::GetDataTypeMax(source.type) + 1, 0);
  auto* values = static_cast<double*>(result->GetVoidPointer(0));
  std::transform(values, values + result->GetNumberOfValues(), values,
    [&](double value)
    { return std::isnan(value) ? 0 : std::clamp(std::round(value), lowest, highest); });
  whole->DeepCopy(result);
  whole->SetName(result->GetName());
  return whole;
}

} // namespace

std::vector<ArrayChoice> arraysOf(const MeshBlocks& mesh, int association)
{
  std::vector<ArrayChoice> choices;
  std::set<std::string> seen{ vtkDataSetAttributes::GhostArrayName(), "GlobalCellId" };
  for (const MeshBlock& block : mesh.blocks)
  {
    vtkFieldData* arrays = block.data->GetAttributesAsFieldData(association);
    for (int index = 0; index < arrays->GetNumberOfArrays(); ++index)
    {
      const char* name = arrays->GetAbstractArray(index)->GetName();
      if (name && ArrayChoice{ name, association }.in(*block.data) && seen.insert(name).second)
      {
        choices.push_back({ name, association });
      }
    }
  }
  return choices;
}

vtkSmartPointer<vtkAbstractArray> sampleCells(
  const MeshBlocks& mesh, const ArrayChoice& choice, const Buffer<CellId>& cells)
{
  Source source(mesh, choice);
  if (!source.model)
  {
    return nullptr;
  }
  const auto first = choice.isOnPoints() ? &MeshBlock::firstPoint : &MeshBlock::firstCell;
  auto result = arrayLike(*source.model, source.type, cells.size());
  if (!result->IsNumeric())
  {
    for (std::size_t sample = 0; sample < cells.size(); ++sample)
    {
      const std::size_t block = blockOf(mesh, cells[sample], first);
      if (cells[sample] != outside && source.arrays[block])
      {
        result->SetTuple(static_cast<vtkIdType>(sample),
          static_cast<vtkIdType>(cells[sample] - mesh.blocks[block].*first), source.arrays[block]);
      }
    }
    return result;
  }
  const std::vector<const void*> starts = source.valuesAs(source.type);
  switch (result->GetDataTypeSize())
  {
    case 1:
      copyTuples<std::uint8_t>(mesh, first, starts, cells, 0, *result);
      break;
    case 2:
      copyTuples<std::uint16_t>(mesh, first, starts, cells, 0, *result);
      break;
    case 4:
      copyTuples<std::uint32_t>(
        mesh, first, starts, cells, isReal(source.type) ? 0x7FC00000 : 0, *result);
      break;
    default:
      copyTuples<std::uint64_t>(
        mesh, first, starts, cells, isReal(source.type) ? 0x7FF8000000000000 : 0, *result);
  }
  return result;
}

vtkSmartPointer<vtkAbstractArray> samplePoints(const MeshBlocks& mesh, const ArrayChoice& choice,
  const LocatedMesh& located, const Buffer<PiecePoint>& places)
{
  return sampleByWeights(mesh, choice, places.size(),
    [&](std::size_t sample, Location& location)
    {
      places[sample].piece == outside ? location.weights.clear()
                                      : located.locate(places[sample], location);
    });
}

vtkSmartPointer<vtkAbstractArray> samplePoints(
  const MeshBlocks& mesh, const ArrayChoice& choice, const AddedPoints& points)
{
  return sampleByWeights(mesh, choice, points.size(),
    [&](std::size_t sample, Location& location)
    {
      const Weight* all = points.weights.data();
      location.weights.assign(all + points.starts[sample], all + points.starts[sample + 1]);
    });
}

std::vector<vtkSmartPointer<vtkAbstractArray>> cellIdArrays(
  const MeshBlocks& mesh, const Buffer<CellId>& cells)
{
  vtkNew<vtkIdTypeArray> ids;
  ids->SetName("CellId");
  ids->SetNumberOfValues(static_cast<vtkIdType>(cells.size()));
  const bool isShared = !isOnlyRank();
  vtkNew<vtkIntArray> blocks;
  blocks->SetName("BlockId");
  blocks->SetNumberOfValues(static_cast<vtkIdType>(cells.size()));
  parallelFor(cells.size(),
    [&](std::size_t index)
    {
      const auto sample = static_cast<vtkIdType>(index);
      const MeshBlock* block = cells[index] == outside
        ? nullptr
        : &mesh.blocks[blockOf(mesh, cells[index], &MeshBlock::firstCell)];
      const vtkIdType own = block ? static_cast<vtkIdType>(cells[index] - block->firstCell) : -1;
      // The numbers within one process's piece would mean nothing beside another's.
      auto* global = block && isShared
        ? vtkIdTypeArray::FastDownCast(block->data->GetCellData()->GetGlobalIds())
        : nullptr;
      ids->SetValue(sample, global ? global->GetValue(own) : own);
      blocks->SetValue(sample, block ? static_cast<int>(block->flatIndex) : -1);
    });
  if (mesh.blocks.empty() || mesh.blocks[0].flatIndex == 0)
  {
    return { ids.Get() };
  }
  return { ids.Get(), blocks.Get() };
}

} // namespace outcrop::sections
