#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Reservoir/Analysis/RegionSums.h"
#include "Filters/Common/MeshBlocks.h"

namespace outcrop::reservoir
{

/// The columns of Region Volumes, in the order of a region's totals.
constexpr std::array volumeNames{ "BULKVOL", "PORV", "RPORV", "OIL", "GAS", "WATER", "SURFACE_OIL",
  "SURFACE_GAS", "SURFACE_WATER" };

enum VolumeColumn : std::size_t
{
  BulkVolume,
  PoreVolume,
  PoreVolumeAtPressure,
  OilVolume,
  GasVolume,
  WaterVolume,
  SurfaceOilVolume
};

/// Throws an Error unless all cells are hexahedra.
Buffer<float> bulkVolumesOf(const MeshBlocks& input, const Progress& progress);

/// `bulk`, with NaN for ghosts and cells that are not active.
Buffer<float> countedVolumes(vtkDataSet& data, const Buffer<float>& bulk);

/// Each cell's, in the length unit cubed. Throws an Error if the arrays are missing.
Buffer<float> hydrocarbonVolumes(
  vtkDataSet& data, const Buffer<float>& bulk, bool withOil, bool withGas);

/// Of the matrix and the fractures together. After the volumes, the totals of a region say for each
/// whether the arrays that it needs were there, by a number above 0. `bulk` is for all blocks.
RegionTotals sumVolumes(const MeshBlocks& input, const std::string& regions,
  const Buffer<float>& bulk, const Progress& progress);

} // namespace outcrop::reservoir
