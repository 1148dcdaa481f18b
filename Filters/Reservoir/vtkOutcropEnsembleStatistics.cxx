#include "Filters/Reservoir/vtkOutcropEnsembleStatistics.h"

#include "Core/Common/Error.h"
#include "Core/Formats/Cases/EnsembleRuns.h"
#include "Core/Reservoir/Analysis/Ensemble.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/AdoptedArray.h"
#include "Filters/Reservoir/CaseCells.h"
#include "Filters/Reservoir/CaseSteps.h"

#include <vtkCellData.h>
#include <vtkFloatArray.h>
#include <vtkObjectFactory.h>

#include <filesystem>
#include <glob.h>
#include <mutex>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropEnsembleStatistics);

namespace
{

/// Each once. A pattern that matches nothing stays, to be named as missing.
std::vector<std::string> filesMatching(const std::vector<std::string>& patterns)
{
  std::vector<std::string> paths;
  std::set<std::filesystem::path> seen;
  std::error_code ignored;
  const auto add = [&](const std::string& path)
  {
    if (seen.insert(std::filesystem::absolute(path, ignored).lexically_normal()).second)
    {
      paths.push_back(path);
    }
  };
  for (const std::string& pattern : patterns)
  {
    glob_t found{};
    if (std::filesystem::exists(pattern, ignored) || glob(pattern.c_str(), 0, nullptr, &found) != 0)
    {
      add(pattern);
    }
    std::for_each(found.gl_pathv, found.gl_pathv + found.gl_pathc, add);
    globfree(&found);
  }
  return paths;
}

/// Returns whether there were any. A process reads only its own rows, so the others may not have
/// met the damage.
bool dropFailed(std::vector<Realisation>& runs, Reporter& reporter)
{
  std::vector<Realisation> sound;
  for (Realisation& run : runs)
  {
    if (!isOnAnyRank(!run.failure.empty()))
    {
      sound.push_back(std::move(run));
    }
    else if (isFirstRank())
    {
      reporter.warn(run.path + " is left out. " +
        (run.failure.empty() ? "Another process could not read its part of it." : run.failure));
    }
  }
  runs.swap(sound);
  return runs.size() < sound.size();
}

/// A run that cannot be read to its end gets its failure.
CellStatistics statisticsOfArray(
  std::vector<Realisation>& runs, std::size_t array, std::size_t cells, const Progress& progress)
{
  std::mutex mutex;
  std::vector<CellStream> streams;
  streams.reserve(runs.size());
  for (Realisation& run : runs)
  {
    streams.emplace_back(
      [&](std::size_t first, std::size_t count, float* values)
      {
        try
        {
          run.streams[array](first, count, values);
        }
        catch (const Error& error)
        {
          const std::lock_guard lock(mutex);
          run.failure = error.what();
        }
      });
  }
  return statisticsOf(streams, cells, progress);
}

void addStatistics(vtkDataSet& grid, std::vector<Realisation> runs,
  const std::vector<std::string>& arrays, Reporter& reporter, const Progress& progress)
{
  const auto count = static_cast<double>(arrays.size());
  dropFailed(runs, reporter);
  do
  {
    for (std::size_t array = 0; array < arrays.size(); ++array)
    {
      CellStatistics all = statisticsOfArray(
        runs, array, grid.GetNumberOfCells(), progress.part(array / count, (array + 1) / count));
      for (std::size_t statistic = 0; statistic < all.size(); ++statistic)
      {
        const auto values = adopt<vtkFloatArray>(std::move(all[statistic]));
        values->SetName((arrays[array] + "_" + statisticNames[statistic]).c_str());
        grid.GetCellData()->AddArray(values);
      }
    }
  } while (dropFailed(runs, reporter));
  auto* used = addArray<vtkStringArray>(grid.GetFieldData(), "Realisations");
  for (const Realisation& run : runs)
  {
    used->InsertNextValue(run.path);
  }
  grid.GetCellData()->SetActiveScalars((arrays[0] + "_MEAN").c_str());
}

} // namespace

struct vtkOutcropEnsembleStatistics::State
{
  Reporter Messages;
  PlacesHash Places;
  std::optional<EnsembleRuns> Runs;
  /// The places and the grids' names of the input that the runs were opened for.
  std::pair<std::uint64_t, std::vector<std::string>> Cells;

  EnsembleRuns& RunsFor(vtkDataSet& input, const std::vector<std::string>& paths,
    const std::vector<std::string>& arrays)
  {
    const std::vector<std::string> grids = gridNamesOf(input);
    const std::pair cells(this->Places.of(input), grids);
    if (!this->Runs || cells != this->Cells || !this->Runs->isCurrent(paths, arrays))
    {
      this->Runs.reset();
      this->Runs.emplace(paths, arrays, CellColumns(input).keys(grids, grids), grids);
      this->Cells = cells;
    }
    return *this->Runs;
  }
};

vtkOutcropEnsembleStatistics::vtkOutcropEnsembleStatistics()
  : Kept(std::make_unique<State>())
{
}

vtkOutcropEnsembleStatistics::~vtkOutcropEnsembleStatistics() = default;

void vtkOutcropEnsembleStatistics::AddCase(const char* pattern)
{
  if (pattern && *pattern != 0)
  {
    this->Cases.emplace_back(pattern);
    this->Modified();
  }
}

void vtkOutcropEnsembleStatistics::RemoveAllCases()
{
  this->Cases.clear();
  this->Modified();
}

void vtkOutcropEnsembleStatistics::AddArray(const char* name)
{
  if (name && *name != 0)
  {
    this->Arrays.emplace_back(name);
    this->Modified();
  }
}

void vtkOutcropEnsembleStatistics::RemoveAllArrays()
{
  this->Arrays.clear();
  this->Modified();
}

int vtkOutcropEnsembleStatistics::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  State& state = *this->Kept;
  vtkDataSet& input = *vtkDataSet::GetData(inputs[0]);
  vtkDataSet& output = *vtkDataSet::GetData(outputs);
  const auto describe = [&](const outcrop::Progress& progress)
  {
    if (this->Cases.empty() || this->Arrays.empty())
    {
      throw Error(
        "Ensemble Statistics needs Cases, such as runs/*/A.EGRID, and Arrays, such as SOIL.");
    }
    output.ShallowCopy(&input);
    EnsembleRuns& runs = state.RunsFor(input, filesMatching(this->Cases), this->Arrays);
    addStatistics(output, runs.open({ dateOf(input), timeOf(input) }, progress.part(0, 0.5)),
      this->Arrays, state.Messages, progress.part(0.5, 1));
  };
  if (!state.Messages.runOnAllRanks(*this, describe))
  {
    output.Initialize();
  }
  if (state.Runs && !state.Runs->hasIndices())
  {
    state.Runs.reset();
  }
  return 1;
}
