#include "Filters/ArrayValues.h"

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
        double squares = 0;
        for (const double value : tuple)
        {
          squares += value * value;
        }
        *target = narrow(std::sqrt(squares));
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
    else if (auto* floats = vtkFloatArray::FastDownCast(array))
    {
      convert(floats, place, reading, target);
    }
    else if (auto* doubles = vtkDoubleArray::FastDownCast(array))
    {
      convert(doubles, place, reading, target);
    }
    else if (auto* integers = vtkIntArray::FastDownCast(array))
    {
      convert(integers, place, reading, target);
    }
    else
    {
      // Other arrays, those of bits for one, may not be safe to read from several threads.
      vtkNew<vtkDoubleArray> copy;
      copy->DeepCopy(array);
      convert(copy.Get(), place, reading, target);
    }
  }
  return values;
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
