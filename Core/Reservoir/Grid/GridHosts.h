#pragma once

#include "Core/Reservoir/Grid/ReservoirModel.h"

namespace outcrop::reservoir
{

/// The global I, J or K of a slice of a local grid: the least and the greatest, as the rings of a
/// radial grid may lie in several columns. Indices count from 1.
struct HostSlice
{
  std::int32_t grid;
  std::int32_t axis;
  std::int32_t index;
  std::int32_t first;
  std::int32_t last;
};

/// A fourth axis has the global I for a local J, as a radial grid's sectors have one and its rings
/// do not.
constexpr int sectorAxis = 3;

/// In order of grid, axis and index.
using GridHosts = std::vector<HostSlice>;

GridHosts hostsOf(const ReservoirModel& model);

/// The index itself for the global grid, and for any other that `hosts` lacks.
std::array<int, 2> globalIndices(const GridHosts& hosts, int grid, int axis, int index);

/// The first along a global axis, for a cell of any grid.
int hostIndex(const GridHosts& hosts, int grid, int axis, Vec3i cell);

} // namespace outcrop::reservoir
