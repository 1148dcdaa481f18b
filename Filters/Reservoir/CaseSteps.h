#pragma once

#include "Core/Reservoir/Grid/Units.h"

#include <vtkDataObject.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkStringArray.h>

#include <string>
#include <vector>

namespace outcrop::reservoir
{

/// The times that an input offers.
inline std::vector<double> timesOf(vtkInformation& input)
{
  auto* key = vtkStreamingDemandDrivenPipeline::TIME_STEPS();
  return input.Has(key) ? std::vector(input.Get(key), input.Get(key) + input.Length(key))
                        : std::vector<double>();
}

/// That of the step that it holds, or 0.
inline double timeOf(vtkDataObject& data)
{
  auto* key = vtkDataObject::DATA_TIME_STEP();
  return data.GetInformation()->Has(key) ? data.GetInformation()->Get(key) : 0;
}

/// The first text of a field array, or empty.
inline std::string fieldText(vtkDataObject& data, const char* name)
{
  auto* texts = vtkStringArray::SafeDownCast(data.GetFieldData()->GetAbstractArray(name));
  return texts && texts->GetNumberOfValues() > 0 ? std::string(texts->GetValue(0)) : "";
}

/// As "2000-07-01", or empty.
inline std::string dateOf(vtkDataObject& grid)
{
  return fieldText(grid, "Date");
}

/// Of an array of a case; empty if it has none or is unknown.
inline std::string unitIn(vtkDataObject& data, const std::string& array)
{
  return unitOf(array, fieldText(data, "UnitSystem"), fieldText(data, "LengthUnit"));
}

/// The field array that marks the output of Case Difference, and what is made of it.
constexpr const char* baseDateField = "BaseDate";

inline bool isDifference(vtkDataObject& grid)
{
  return grid.GetFieldData()->HasArray(baseDateField) != 0;
}

} // namespace outcrop::reservoir
