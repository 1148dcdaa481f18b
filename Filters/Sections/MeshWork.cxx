#include "Filters/Sections/MeshWork.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Files/TextFile.h"
#include "Core/Sections/Shapes/Misses.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/WellConversion.h"

#include <vtkInformation.h>

namespace outcrop::sections
{

void MeshWork::warn(const std::string& message)
{
  if (isFirstRank())
  {
    reporter.warn(message);
  }
}

Box MeshWork::bounds() const
{
  const Box box = overAllRanks(boundsOf(mesh));
  if (box.empty() || !isFinite(box.size()))
  {
    throw Error("The Input has no cells. It must be the mesh, such as the grid of a reservoir.");
  }
  return box;
}

const LocatedMesh& MeshWork::located(bool needsVolume)
{
  if (const std::uint64_t geometry = hash_.of(mesh); !located_ || geometry != geometry_)
  {
    located_ = nullptr;
    located_ = locateMesh(mesh, geometry, LocatorKind::Automatic, progress.part(0, 0.8));
    geometry_ = geometry;
  }
  if (needsVolume && isOnlyRank() && located_->locator.pieces().size() == 0)
  {
    throw Error("The Input has no 3D cells. It must be the mesh, such as the grid of a reservoir.");
  }
  if (const ThinCells& thin = located_->locator.thinCells(); thin.count > 0)
  {
    // Each process knows of its own.
    reporter.warn(thin.describe());
  }
  return *located_;
}

std::vector<wells::Well> MeshWork::lines()
{
  const Box box = bounds();
  std::vector<wells::Well> all;
  bool hasCells = false;
  for (const auto& part : fromAllRanks(second))
  {
    const std::vector<wells::Well> wells = wells::wellsIn(part);
    all.insert(all.end(), wells.begin(), wells.end());
    hasCells = hasCells || meshBlocks(part).cellCount > 0;
  }
  // A simulation has no wells until the first is drilled.
  const bool isTimed = second && second->GetInformation()->Has(vtkDataObject::DATA_TIME_STEP());
  if (all.empty() && (hasCells || !isTimed))
  {
    warn("There are no wells or lines to follow: the second input has no polyline. A table of "
         "wells must be opened with the Well Reader. " +
      bothBoxes("second input", {}, box));
  }

  std::vector<wells::Well> chosen;
  std::vector<wells::Well> points;
  std::vector<wells::Well> repeating;
  for (wells::Well& well : all)
  {
    const auto matches = [&](const std::string& pattern)
    { return wells::isNamed(well.name, pattern); };
    if (wellNames.empty() || std::any_of(wellNames.begin(), wellNames.end(), matches))
    {
      if (well.dropRepeatedPoints() > 0 && well.path.size() > 1)
      {
        repeating.push_back(well);
      }
      (well.path.size() > 1 ? chosen : points).push_back(well);
    }
  }
  if (!all.empty() && chosen.empty() && points.empty())
  {
    warn("No well has any of the WellNames. The first is " + quote(all[0].name) + ".");
  }
  if (!points.empty())
  {
    warn("Only one point, or one repeated, gives no section: " + describe(points) + ". " +
      bothBoxes("line", boundsOf(points), box));
  }
  if (!repeating.empty())
  {
    warn("Repeated points are skipped in " + describe(repeating) + ". " +
      bothBoxes("line", boundsOf(repeating), box));
  }
  return chosen;
}

std::vector<CrossedWell> MeshWork::crossedWells()
{
  const std::vector<wells::Well> wells = lines();
  const CellLocator& locator = located().locator;
  std::vector<std::vector<Crossing>> cells(wells.size());
  parallelTasks(
    wells.size(), [&](std::size_t well) { cells[well] = cellsCrossed(wells[well], locator); },
    progress.part(0.8, 1));

  std::vector<CrossedWell> crossed;
  std::vector<wells::Well> missing;
  for (std::size_t well = 0; well < wells.size(); ++well)
  {
    const Box depths = overAllRanks(cells[well].empty()
        ? Box()
        : Box{ { cells[well].front().entry, 0, 0 }, { cells[well].back().exit, 0, 0 } });
    if (depths.empty())
    {
      missing.push_back(wells[well]);
      continue;
    }
    crossed.push_back({ wells[well], std::move(cells[well]), depths.low.x, depths.high.x });
  }
  if (!missing.empty())
  {
    warn("The mesh is missed by " + describe(missing) + ". " +
      whyItMisses("well", boundsOf({ missing[0] }), bounds()));
  }
  return crossed;
}

std::vector<DrilledWell> MeshWork::drilledWells()
{
  std::vector<DrilledWell> drilled;
  for (CrossedWell& crossed : crossedWells())
  {
    drilled.push_back({ std::move(crossed.well), crossed.entry, crossed.exit });
  }
  return drilled;
}

std::string describe(const std::vector<wells::Well>& wells)
{
  return (wells[0].name.empty() ? "a line" : "the well " + quote(wells[0].name)) +
    (wells.size() > 1 ? text(" and ", wells.size() - 1, " more") : "");
}

Box boundsOf(const std::vector<wells::Well>& wells)
{
  Box box;
  for (const wells::Well& well : wells)
  {
    box.add(boundsOf(well.path));
  }
  return box;
}

} // namespace outcrop::sections
