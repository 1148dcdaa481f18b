#pragma once

#include "Core/Common/Buffer.h"
#include "Filters/Reservoir/RangedArray.h"

#include <vtkAbstractArray.h>
#include <vtkSmartPointer.h>

#include <memory>

namespace outcrop::reservoir
{

/// Keeps `owner` until `releaseMemory(memory)`: the address is all that VTK tells the function that
/// frees an array, and shallow copies can outlive the array itself.
void holdMemory(void* memory, std::shared_ptr<void> owner);
void releaseMemory(void* memory);

/// A new VTK array on the memory of a buffer that `owner` holds.
template <typename Array>
vtkSmartPointer<Array> share(
  Buffer<typename Array::ValueType>& values, std::shared_ptr<void> owner, int components = 1)
{
  vtkSmartPointer<Array> array = vtk::TakeSmartPointer<Array>(RangedArray<Array>::New());
  array->SetNumberOfComponents(components);
  if (!values.empty())
  {
    array->SetArray(values.data(), static_cast<vtkIdType>(values.size()), 0,
      vtkAbstractArray::VTK_DATA_ARRAY_USER_DEFINED);
    array->SetArrayFreeFunction(releaseMemory);
    holdMemory(values.data(), std::move(owner));
  }
  return array;
}

/// Hands the buffer's memory to a new VTK array, without a copy.
template <typename Array>
vtkSmartPointer<Array> adopt(Buffer<typename Array::ValueType> values, int components = 1)
{
  const auto owner = std::make_shared<decltype(values)>(std::move(values));
  return share<Array>(*owner, owner, components);
}

} // namespace outcrop::reservoir
