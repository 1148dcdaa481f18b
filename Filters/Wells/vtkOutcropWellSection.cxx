#include "Filters/Wells/vtkOutcropWellSection.h"

#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Core/Sections/Shapes/WellFigure.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/WellConversion.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Filters/Sections/ArraySampling.h"
#include "Filters/Sections/MeshWork.h"

#include <vtkObjectFactory.h>
#include <vtkTable.h>

using namespace outcrop;
using namespace outcrop::sections;

vtkStandardNewMacro(vtkOutcropWellSection);

namespace
{

/// The entry, the exit and the value of each cell that the well crosses, on any process.
std::vector<Vec3> stepsAlong(
  const MeshBlocks& mesh, const CrossedWell& well, const std::string& name)
{
  Buffer<CellId> cells;
  std::vector<Vec3> steps;
  for (const Crossing& crossing : well.cells)
  {
    cells.push_back(crossing.cell);
    steps.push_back({ crossing.entry, crossing.exit, NAN });
  }
  if (const ArrayChoice choice{ name, vtkDataObject::FIELD_ASSOCIATION_CELLS };
      choice.isNumericIn(mesh))
  {
    const auto values = sampleCells(mesh, choice, cells);
    for (std::size_t step = 0; step < steps.size(); ++step)
    {
      steps[step].z =
        values->GetVariantValue(static_cast<vtkIdType>(step) * values->GetNumberOfComponents())
          .ToDouble();
    }
  }
  const vtkNew<vtkTable> own;
  reservoir::setFieldRows<vtkDoubleArray>(*own, "Steps", std::exchange(steps, {}));
  for (const auto& part : fromAllRanks(own))
  {
    const std::vector<Vec3> more = reservoir::fieldRows<double, Vec3>(*part, "Steps");
    steps.insert(steps.end(), more.begin(), more.end());
  }
  std::stable_sort(steps.begin(), steps.end(), [](Vec3 a, Vec3 b) { return a.x < b.x; });
  return steps;
}

/// Logs have shorter names than the model's arrays: Perm for PERMX, Sw for SWAT.
bool isLogOf(const std::string& log, const std::string& array)
{
  const std::string name = upperCase(log);
  return name == upperCase(array) || (name == "PERM" && array == "PERMX") ||
    (name == "SW" && array == "SWAT");
}

} // namespace

void vtkOutcropWellSection::AddTrack(const char* names)
{
  if (names && *names)
  {
    this->Tracks.emplace_back(names);
    this->Modified();
  }
}

void vtkOutcropWellSection::RemoveAllTracks()
{
  this->Tracks.clear();
  this->Modified();
}

void vtkOutcropWellSection::Execute(MeshWork& work)
{
  const std::vector<CrossedWell> all = work.crossedWells();
  if (all.empty())
  {
    return;
  }
  // Of a well's branches, the one with the longest way through the mesh.
  const CrossedWell& chosen = *std::max_element(all.begin(), all.end(),
    [&](const CrossedWell& a, const CrossedWell& b)
    {
      return std::pair(a.well.name == all[0].well.name, a.exit - a.entry) <
        std::pair(b.well.name == all[0].well.name, b.exit - b.entry);
    });
  wells::Well well = chosen.well;
  for (const auto& part : fromAllRanks(work.second))
  {
    for (wells::Well& line : wells::wellsIn(part, [](const std::string& /*log*/) { return true; }))
    {
      well =
        line.name == well.name && line.path.back() == well.path.back() ? std::move(line) : well;
    }
  }

  std::vector<Crossing> crossings;
  std::vector<LogTrack> tracks;
  for (const std::string& names : this->Tracks)
  {
    const std::string array = names.substr(0, names.find('='));
    const std::string unit = reservoir::unitIn(*this->GetInputDataObject(0, 0), array);
    LogTrack track{ unit.empty() ? array : text(array, " (", unit, ")"),
      upperCase(array).rfind("PERM", 0) == 0, {}, {} };
    crossings.clear();
    for (const Vec3 step : stepsAlong(work.mesh, chosen, array))
    {
      crossings.push_back({ 0, step.x, step.y });
      track.model.push_back(step.z);
    }
    for (const wells::WellCurve& log : well.curves)
    {
      if (isLogOf(log.name, names.substr(names.find('=') + 1)))
      {
        track.measured = log.values;
        track.title += log.name == array ? "" : ", " + log.name;
      }
    }
    const auto isNan = [](double value) { return std::isnan(value); };
    if (track.measured.empty() && std::all_of(track.model.begin(), track.model.end(), isNan))
    {
      work.warn("The track " + quote(names) + " is empty: there is no such cell array or log.");
    }
    tracks.push_back(std::move(track));
  }

  const WellFigure figure(well, chosen.entry, chosen.exit, work.bounds(),
    { { 0, 0, 1 }, this->Extension, this->Azimuth });
  Box rock;
  rock.add(well.pointAt(chosen.entry));
  rock.add(well.pointAt(chosen.exit));
  for (const wells::Well& sounding : figure.soundings())
  {
    for (const Crossing& crossing : cellsCrossed(sounding, work.located().locator))
    {
      rock.add(sounding.pointAt(crossing.entry));
      rock.add(sounding.pointAt(crossing.exit));
    }
  }
  SetOutputSection(work, figure.draw(overAllRanks(rock), crossings, tracks), "Distance");
}
