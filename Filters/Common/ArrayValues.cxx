#include "Filters/Common/ArrayValues.h"

#include "Core/Common/Parallel.h"

#include <vtkDataArrayRange.h>
#include <vtkDoubleArray.h>
#include <vtkFieldData.h>
#include <vtkFloatArray.h>
#include <vtkIntArray.h>
#include <vtkNew.h>
#include <vtkScalarsToColors.h>
#include <vtkUnsignedCharArray.h>

#include <cmath>
#include <cstring>

namespace outcrop
{
namespace
{

/// Where a block's values go among those of all blocks.
struct Place
{
  std::size_t first;
  std::size_t count;
  /// 0 if the first tuple stands for all.
  std::size_t step;
};

Place placeOf(const MeshBlock& block, const ArrayChoice& choice)
{
  if (choice.isOnPoints())
  {
    return { block.firstPoint, static_cast<std::size_t>(block.data->GetNumberOfPoints()), 1 };
  }
  return { block.firstCell, static_cast<std::size_t>(block.data->GetNumberOfCells()),
    choice.association == vtkDataObject::FIELD_ASSOCIATION_CELLS ? 1U : 0U };
}

/// Calls use(array) with a type whose values all threads can read quickly.
template <typename Use>
void withTypedArray(vtkDataArray* array, const Use& use)
{
  if (auto* floats = vtkFloatArray::FastDownCast(array))
  {
    use(floats);
  }
  else if (auto* doubles = vtkDoubleArray::FastDownCast(array))
  {
    use(doubles);
  }
  else if (auto* integers = vtkIntArray::FastDownCast(array))
  {
    use(integers);
  }
  else
  {
    vtkNew<vtkDoubleArray> copy;
    copy->DeepCopy(array);
    use(copy.Get());
  }
}

template <typename Tuple>
double magnitudeOf(const Tuple& tuple)
{
  double squares = 0;
  for (const double value : tuple)
  {
    squares += value * value;
  }
  return std::sqrt(squares);
}

template <typename Array>
void convert(Array* array, const Place& place, const ValueReading& reading, float* values)
{
  const auto tuples = vtk::DataArrayTupleRange(array);
  const int components = tuples.GetTupleSize();
  // Infinities stay out of range, but no longer turn into NaN when interpolated. NaN passes.
  const auto narrow = [&](double value)
  { return static_cast<float>(std::clamp((value - reading.shift) * reading.scale, -1e36, 1e36)); };
  parallelFor(place.count,
    [&](std::size_t index)
    {
      const auto tuple = tuples[index * place.step];
      float* target = values + index * reading.width;
      if (reading.component == ValueReading::wholeTuple)
      {
        for (int component = 0; component < reading.width; ++component)
        {
          target[component] = component < components ? narrow(tuple[component]) : 0;
        }
      }
      else if (reading.component == ValueReading::magnitude)
      {
        *target = narrow(magnitudeOf(tuple));
      }
      else
      {
        *target = narrow(tuple[std::min(reading.component, components - 1)]);
      }
    });
}

} // namespace

vtkAbstractArray* ArrayChoice::in(vtkDataSet& data) const
{
  const bool isOnCells = association == vtkDataObject::FIELD_ASSOCIATION_CELLS;
  const int attribute =
    isOnPoints() ? vtkDataObject::POINT : (isOnCells ? vtkDataObject::CELL : vtkDataObject::FIELD);
  vtkFieldData* arrays = data.GetAttributesAsFieldData(attribute);
  vtkAbstractArray* array = arrays ? arrays->GetAbstractArray(name.c_str()) : nullptr;
  const vtkIdType needed =
    attribute == vtkDataObject::FIELD ? 1 : data.GetNumberOfElements(attribute);
  return array && array->GetNumberOfTuples() >= needed ? array : nullptr;
}

bool ArrayChoice::isNumericIn(const MeshBlocks& input) const
{
  return std::any_of(input.blocks.begin(), input.blocks.end(),
    [&](const MeshBlock& block) { return vtkDataArray::SafeDownCast(in(*block.data)); });
}

Buffer<float> readValues(
  const MeshBlocks& input, const ArrayChoice& choice, const ValueReading& reading)
{
  Buffer<float> values((choice.isOnPoints() ? input.pointCount : input.cellCount) * reading.width);
  for (const MeshBlock& block : input.blocks)
  {
    const Place place = placeOf(block, choice);
    float* target = values.data() + place.first * reading.width;
    auto* array = vtkDataArray::SafeDownCast(choice.in(*block.data));
    if (!array)
    {
      std::fill_n(target, place.count * reading.width, missingValue);
    }
    else
    {
      withTypedArray(array, [&](auto* typed) { convert(typed, place, reading, target); });
    }
  }
  return values;
}

std::array<double, 2> rangeOf(const MeshBlocks& input, const ArrayChoice& choice, int component)
{
  std::array<double, 2> range{ INFINITY, -INFINITY };
  for (const MeshBlock& block : input.blocks)
  {
    if (auto* array = vtkDataArray::SafeDownCast(choice.in(*block.data)))
    {
      const double* own =
        array->GetFiniteRange(std::min(component, array->GetNumberOfComponents() - 1));
      range = { std::min(range[0], own[0]), std::max(range[1], own[1]) };
    }
  }
  return range;
}

Buffer<std::uint8_t> cellsInRange(
  const MeshBlocks& input, const ArrayChoice& choice, double low, double high)
{
  Buffer<std::uint8_t> kept(input.cellCount, 0);
  for (const MeshBlock& block : input.blocks)
  {
    const Place place = placeOf(block, choice);
    const auto mark = [&](auto* array)
    {
      const auto tuples = vtk::DataArrayTupleRange(array);
      parallelFor(place.count,
        [&](std::size_t cell)
        {
          const auto tuple = tuples[cell];
          const double value =
            tuple.size() == 1 ? static_cast<double>(tuple[0]) : magnitudeOf(tuple);
          kept[place.first + cell] = value >= low && value <= high ? 1 : 0;
        });
    };
    if (auto* array = vtkDataArray::SafeDownCast(choice.in(*block.data)))
    {
      withTypedArray(array, mark);
    }
  }
  return kept;
}

Buffer<float> toChannels(const Buffer<Rgba>& colors)
{
  Buffer<float> channels;
  channels.reserve(4 * colors.size());
  for (const Rgba color : colors)
  {
    for (const unsigned char channel : { color.red, color.green, color.blue, color.alpha })
    {
      channels.push_back(static_cast<float>(channel) / 255);
    }
  }
  return channels;
}

Buffer<Rgba> readColors(const MeshBlocks& input, const ArrayChoice& choice,
  vtkScalarsToColors& table, int colorMode, Rgba missing)
{
  Buffer<Rgba> colors(choice.isOnPoints() ? input.pointCount : input.cellCount);
  for (const MeshBlock& block : input.blocks)
  {
    const Place place = placeOf(block, choice);
    vtkAbstractArray* array = choice.in(*block.data);
    if (!array)
    {
      std::fill_n(colors.begin() + place.first, place.count, missing);
      continue;
    }
    const auto mapped = vtk::TakeSmartPointer(table.MapScalars(array, colorMode, -1, VTK_RGBA));
    const unsigned char* source = mapped->GetPointer(0);
    const std::size_t step = place.step * sizeof(Rgba);
    parallelFor(place.count,
      [&](std::size_t index)
      { std::memcpy(&colors[place.first + index], source + index * step, sizeof(Rgba)); });
  }
  return colors;
}

} // namespace outcrop
