#pragma once

#include "Core/Common/Buffer.h"
#include "Filters/Common/MeshBlocks.h"

#include <array>
#include <memory>

namespace outcrop::sections
{

/// For each cell, 1 if its K is within SectionKRange; null if the range limits nothing. Throws an
/// Error if the mesh has no K.
std::shared_ptr<const Buffer<std::uint8_t>> cellsInLayers(
  const MeshBlocks& mesh, std::array<int, 2> range);

} // namespace outcrop::sections
