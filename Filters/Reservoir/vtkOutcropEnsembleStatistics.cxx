#include "Filters/Reservoir/vtkOutcropEnsembleStatistics.h"

#include "Core/Common/Error.h"
#include "Core/Formats/Cases/ReservoirFiles.h"
#include "Core/Reservoir/Analysis/Ensemble.h"
#include "Core/Reservoir/Analysis/RealisationReader.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CaseCells.h"
#include "Filters/Reservoir/CaseSteps.h"

#include <vtkCellData.h>
#include <vtkFloatArray.h>
#include <vtkObjectFactory.h>

#include <filesystem>
#include <glob.h>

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

void addStatistics(vtkDataSet& grid, RealisationReader& reader,
  const std::vector<std::string>& paths, const std::vector<std::string>& arrays, Reporter& reporter,
  const Progress& progress)
{
  ScratchFile scratch(std::filesystem::temp_directory_path() / "ensemble");
  std::vector<Ensemble> ensembles(arrays.size(), Ensemble(grid.GetNumberOfCells(), scratch));
  auto* used = addArray<vtkStringArray>(grid.GetFieldData(), "Realisations");
  double done = 0;
  for (const std::string& path : paths)
  {
    const Progress part = progress.part(done, done + 0.7 / static_cast<double>(paths.size()));
    done += 0.7 / static_cast<double>(paths.size());
    std::vector<Buffer<float>> values;
    try
    {
      const std::unique_ptr<ReservoirModel> run = openReservoir(path, {}, part.part(0, 0.5));
      for (const std::string& array : arrays)
      {
        values.push_back(reader.read(*run, array, part.part(1, 1)));
      }
    }
    catch (const Error& error)
    {
      if (isFirstRank())
      {
        reporter.warn(path + " is left out. " + error.what());
      }
      values.clear();
    }
    // A process reads only its own rows, so the others may not have met the damage.
    if (isOnAnyRank(values.empty()))
    {
      if (isFirstRank() && !values.empty())
      {
        reporter.warn(path + " is left out. Another process could not read its part of it.");
      }
      continue;
    }
    used->InsertNextValue(path);
    for (std::size_t array = 0; array < arrays.size(); ++array)
    {
      ensembles[array].add(values[array]);
    }
  }
  for (std::size_t array = 0; array < arrays.size(); ++array)
  {
    const double share = 0.3 / static_cast<double>(arrays.size());
    CellStatistics all = ensembles[array].statistics(progress.part(done, done + share));
    done += share;
    for (std::size_t statistic = 0; statistic < all.size(); ++statistic)
    {
      const std::string name = arrays[array] + "_" + statisticNames[statistic];
      grid.GetCellData()->AddArray(moveToArray<vtkFloatArray>(all[statistic], 1, name.c_str()));
    }
  }
  grid.GetCellData()->SetActiveScalars((arrays[0] + "_MEAN").c_str());
}

} // namespace

vtkOutcropEnsembleStatistics::vtkOutcropEnsembleStatistics()
  : Reporter(std::make_unique<outcrop::Reporter>())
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
    const std::vector<std::string> grids = gridNamesOf(input);
    RealisationReader reader(
      CellColumns(input).keys(grids, grids), grids, dateOf(input), timeOf(input));
    addStatistics(
      output, reader, filesMatching(this->Cases), this->Arrays, *this->Reporter, progress);
  };
  if (!this->Reporter->runOnAllRanks(*this, describe))
  {
    output.Initialize();
  }
  return 1;
}
