#pragma once

#include "Core/Reservoir/Grid/ActiveCells.h"
#include "Core/Samples/SampleRock.h"
#include "Core/Samples/SampleStructure.h"

namespace outcrop::reservoir::sample
{

/// A waterflood of the sample reservoir. It solves no flow equations: each cell gets the time at
/// which water arrives, from its place between the wells and from its rock, so that any step costs
/// one pass over the cells. `time` runs from 0, before production, to 1.
class Flow
{
public:
  /// Refers to `active`.
  Flow(const ActiveCells& active, const Structure& structure, const Rock& rock,
    const Progress& progress);

  Buffer<float> waterSaturation(double time, const Progress& progress) const;

  /// In bar.
  Buffer<float> pressure(double time, const Progress& progress) const;

private:
  const ActiveCells& active_;
  Buffer<float> drive_; ///< For each column, the pressure that the wells add.
  Buffer<float> depth_;
  Buffer<float> initialWater_;
  Buffer<float> arrival_;
};

} // namespace outcrop::reservoir::sample
