#pragma once

#include "Core/Reservoir/Grid/ActiveCells.h"

#include <cstdint>

namespace outcrop::reservoir::sample
{

/// The values are those of the array FACIES.
enum class Facies : std::uint8_t
{
  Shale = 1,
  Silt = 2,
  SheetSand = 3,
  ChannelSand = 4
};

/// The rock of each active cell. Its other properties follow from these two.
struct Rock
{
  Buffer<float> porosity;
  Buffer<Facies> facies;
};

/// Deposits a delta, river channels on a floodplain, a marine shale and a shoreface, in that order.
Rock depositRock(const ActiveCells& active, const Progress& progress);

/// Along the layers, in millidarcy.
float permeability(float porosity, Facies facies);

/// Across the layers, in millidarcy.
float verticalPermeability(float porosity, Facies facies);

float netToGross(float porosity);

} // namespace outcrop::reservoir::sample
