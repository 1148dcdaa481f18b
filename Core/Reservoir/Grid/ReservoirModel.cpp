#include "Core/Reservoir/Grid/ReservoirModel.h"

namespace outcrop::reservoir
{

const std::vector<LocalGrid>& ReservoirModel::localGrids() const
{
  static const std::vector<LocalGrid> none;
  return none;
}

std::vector<wells::Well> ReservoirModel::wellsAt(std::size_t /*step*/, bool /*inLocalGrids*/) const
{
  return {};
}

std::vector<FaultRecord> ReservoirModel::namedFaults(
  std::vector<std::string>& /*warnings*/, const Progress& /*progress*/) const
{
  return {};
}

std::vector<CellLink> ReservoirModel::links() const
{
  return {};
}

CornerPointMesh ReservoirModel::buildMesh(const Progress& progress) const
{
  return buildCornerPointMesh(onMap(geometry(0), contents().mapAxes), activeCells(), progress);
}

std::optional<CellValues> ReservoirModel::cellValues(
  const std::string& name, std::size_t step, const Progress& progress) const
{
  return values(name, step, 0, activeCells(), progress);
}

} // namespace outcrop::reservoir
