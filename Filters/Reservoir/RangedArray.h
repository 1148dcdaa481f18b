#pragma once

#include "Core/Common/ValueRange.h"

#include <vtkType.h>

#include <cmath>

namespace outcrop::reservoir
{

/// A VTK array that finds its ranges quickly, and remembers them. ParaView asks for those of every
/// array at every time step, which would otherwise take several times as long as reading and
/// drawing. To everyone else it is an `Array`, and so are its copies.
template <typename Array>
class RangedArray : public Array
{
public:
  static RangedArray* New()
  {
    auto* array = new RangedArray;
    array->InitializeObjectBase();
    return array;
  }

protected:
  bool ComputeScalarRange(double* ranges) override
  {
    return this->ComputeScalarRange(ranges, nullptr, 0);
  }
  bool ComputeFiniteScalarRange(double* ranges) override
  {
    return this->ComputeFiniteScalarRange(ranges, nullptr, 0);
  }
  bool ComputeVectorRange(double range[2]) override
  {
    return this->ComputeVectorRange(range, nullptr, 0);
  }
  bool ComputeFiniteVectorRange(double range[2]) override
  {
    return this->ComputeFiniteVectorRange(range, nullptr, 0);
  }

  bool ComputeScalarRange(double* ranges, const unsigned char* ghosts, unsigned char skip) override
  {
    return (!ghosts && this->CopyKnown(false, ranges)) ||
      Array::ComputeScalarRange(ranges, ghosts, skip);
  }
  bool ComputeFiniteScalarRange(
    double* ranges, const unsigned char* ghosts, unsigned char skip) override
  {
    return (!ghosts && this->CopyKnown(false, ranges)) ||
      Array::ComputeFiniteScalarRange(ranges, ghosts, skip);
  }
  bool ComputeVectorRange(double range[2], const unsigned char* ghosts, unsigned char skip) override
  {
    return (!ghosts && this->CopyKnown(true, range)) ||
      Array::ComputeVectorRange(range, ghosts, skip);
  }
  bool ComputeFiniteVectorRange(
    double range[2], const unsigned char* ghosts, unsigned char skip) override
  {
    return (!ghosts && this->CopyKnown(true, range)) ||
      Array::ComputeFiniteVectorRange(range, ghosts, skip);
  }

private:
  /// False if any range is empty or infinite, which is left to VTK.
  bool CopyKnown(bool ofMagnitude, double* ranges)
  {
    Known& known = this->Ranges[ofMagnitude ? 1 : 0];
    const auto state = std::pair(this->GetMTime(), this->GetNumberOfValues());
    if (known.State != state)
    {
      known = { state, ofMagnitude ? this->FindMagnitudeRange() : this->FindComponentRanges() };
    }
    std::copy(known.Ends.begin(), known.Ends.end(), ranges);
    return state.second > 0 &&
      std::all_of(
        known.Ends.begin(), known.Ends.end(), [](double end) { return std::isfinite(end); });
  }

  std::vector<double> FindComponentRanges()
  {
    const auto* values = this->GetPointer(0);
    const std::size_t width = this->GetNumberOfComponents();
    const std::size_t count = this->GetNumberOfTuples();
    std::vector<double> ends;
    for (std::size_t part = 0; part < width; ++part)
    {
      const auto range = width == 1
        ? valueRange(count, [&](std::size_t tuple) { return values[tuple]; })
        : valueRange(count, [&](std::size_t tuple) { return values[tuple * width + part]; });
      ends.insert(ends.end(), range.begin(), range.end());
    }
    return ends;
  }

  std::vector<double> FindMagnitudeRange()
  {
    const auto* values = this->GetPointer(0);
    const std::size_t width = this->GetNumberOfComponents();
    const auto [low, high] = valueRange(this->GetNumberOfTuples(),
      [&](std::size_t tuple)
      {
        double squares = 0;
        for (const auto* value = values + tuple * width; value < values + (tuple + 1) * width;
             ++value)
        {
          squares += static_cast<double>(*value) * static_cast<double>(*value);
        }
        return squares;
      });
    return { std::sqrt(low), std::sqrt(high) };
  }

  struct Known
  {
    std::pair<vtkMTimeType, vtkIdType> State{ 0, -1 };
    std::vector<double> Ends;
  };
  std::array<Known, 2> Ranges;
};

} // namespace outcrop::reservoir
