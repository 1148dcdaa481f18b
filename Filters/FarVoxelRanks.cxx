#include "Filters/FarVoxelRanks.h"

#include "Core/FarVoxels/NodeCache.h"
#include "Filters/PartBoxes.h"
#include "Filters/Ranks.h"

#include <vtkDataObjectTypes.h>
#include <vtkMultiProcessController.h>

namespace outcrop
{
namespace
{

void appendModelBlock(MeshBlocks& to, vtkDataSet* data, unsigned int flatIndex)
{
  to.blocks.push_back({ data, flatIndex, to.pointCount, to.cellCount });
  to.pointCount += data->GetNumberOfPoints();
  to.cellCount += data->GetNumberOfCells();
}

MeshBlocks modelsOfFirstRank(const MeshBlocks& own, vtkMultiProcessController& ranks)
{
  auto count = static_cast<int>(own.blocks.size());
  ranks.Broadcast(&count, 1, 0);
  MeshBlocks all;
  for (int index = 0; index < count; ++index)
  {
    MeshBlock block = isFirstRank() ? own.blocks[index] : MeshBlock{};
    std::array<unsigned int, 2> head{ block.flatIndex,
      block.data ? static_cast<unsigned int>(block.data->GetDataObjectType()) : 0 };
    ranks.Broadcast(head.data(), head.size(), 0);
    if (!block.data)
    {
      block.data = vtk::TakeSmartPointer(
        vtkDataSet::SafeDownCast(vtkDataObjectTypes::NewDataObject(static_cast<int>(head[1]))));
    }
    ranks.Broadcast(block.data, 0);
    appendModelBlock(all, block.data, head[0]);
  }
  return all;
}

} // namespace

SharedModels shareModels(const MeshBlocks& own)
{
  SharedModels alone;
  for (const MeshBlock& block : own.blocks)
  {
    if (standsForModel(*block.data))
    {
      appendModelBlock(alone.blocks, block.data, block.flatIndex);
    }
  }
  if (isOnlyRank())
  {
    return alone;
  }
  vtkMultiProcessController& ranks = *vtkMultiProcessController::GetGlobalController();
  SharedModels shared{ modelsOfFirstRank(alone.blocks, ranks), true, {} };
  bool isReady = isFirstRank() || alone.blocks.blocks.empty();
  try
  {
    for (const MeshBlock& block : shared.blocks.blocks)
    {
      shared.files.push_back(placedModel(*block.data).value_or(PlacedModel{}).cache);
    }
  }
  catch (const std::exception&)
  {
    // If the first process fails as well, it says why when it goes on alone.
    isReady = false;
  }
  return isOnAnyRank(!isReady) ? alone : shared;
}

farvox::Share shareOfThisRank()
{
  vtkMultiProcessController* ranks = vtkMultiProcessController::GetGlobalController();
  return ranks ? farvox::Share{ ranks->GetLocalProcessId(), ranks->GetNumberOfProcesses() }
               : farvox::Share{};
}

} // namespace outcrop
