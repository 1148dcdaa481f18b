#pragma once

#include "Core/FarVoxels/Model/Model.h"
#include "Filters/Common/MeshBlocks.h"

#include <memory>

namespace outcrop::farvox
{

/// Under MPI the boxes that stand for a Far Voxels model are on the first process, but all help to
/// draw or extract it, each reading its share of the file.
struct SharedModels
{
  /// Those that stand for models.
  MeshBlocks blocks;
  /// False on one process, and if some process cannot read some file. `blocks` then has this
  /// process's own alone.
  bool isShared = false;
  /// Keeps the files open.
  std::vector<std::shared_ptr<const void>> files;
};

/// Every process must call it.
SharedModels shareModels(const MeshBlocks& own);

/// This process among all.
Share shareOfThisRank();

} // namespace outcrop::farvox
