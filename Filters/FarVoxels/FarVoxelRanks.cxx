#include "Filters/FarVoxels/FarVoxelRanks.h"

#include "Core/Common/Error.h"
#include "Core/FarVoxels/View/NodeCache.h"
#include "Filters/Common/Ranks.h"
#include "Filters/FarVoxels/PartBoxes.h"

#include <vtkMultiProcessController.h>

namespace outcrop::farvox
{
namespace
{

void appendModelBlock(MeshBlocks& to, vtkDataSet* data, unsigned int flatIndex)
{
  to.blocks.push_back({ data, flatIndex, to.pointCount, to.cellCount });
  to.pointCount += data->GetNumberOfPoints();
  to.cellCount += data->GetNumberOfCells();
}

MeshBlocks modelsOfFirstRank(const MeshBlocks& own)
{
  const auto ofFirst = [](std::size_t number)
  { return static_cast<unsigned>(sumOverAllRanks(isFirstRank() ? 1.0 * number : 0)); };
  MeshBlocks all;
  for (unsigned index = 0, count = ofFirst(own.blocks.size()); index < count; ++index)
  {
    const MeshBlock block = isFirstRank() ? own.blocks[index] : MeshBlock{};
    const vtkSmartPointer<vtkDataObject> data = fromFirstRank(block.data);
    if (!vtkDataSet::SafeDownCast(data))
    {
      throw Error("The boxes of a Far Voxels model did not reach this process.");
    }
    appendModelBlock(all, vtkDataSet::SafeDownCast(data), ofFirst(block.flatIndex));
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
  SharedModels shared{ {}, true, {} };
  try
  {
    together(
      [&]
      {
        shared.blocks = modelsOfFirstRank(alone.blocks);
        for (const MeshBlock& block : shared.blocks.blocks)
        {
          shared.files.push_back(placedModel(*block.data).value_or(PlacedModel{}).cache);
        }
      });
  }
  catch (const Error&)
  {
    // If the first process fails as well, it says why when it goes on alone.
    return alone;
  }
  return isOnAnyRank(!isFirstRank() && !alone.blocks.blocks.empty()) ? alone : shared;
}

Share shareOfThisRank()
{
  vtkMultiProcessController* ranks = vtkMultiProcessController::GetGlobalController();
  return ranks ? Share{ ranks->GetLocalProcessId(), ranks->GetNumberOfProcesses() } : Share{};
}

} // namespace outcrop::farvox
