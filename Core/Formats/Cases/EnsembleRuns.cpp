#include "Core/Formats/Cases/EnsembleRuns.h"

#include "Core/Common/Error.h"
#include "Core/Formats/Cases/ReservoirFiles.h"

namespace outcrop::reservoir
{
namespace
{

constexpr std::size_t mostOpenFiles = 250;

/// It bounds the memory on a machine of many cores.
constexpr std::size_t mostRunsAtOnce = 16;

} // namespace

EnsembleRuns::EnsembleRuns(std::vector<std::string> paths, std::vector<std::string> arrays,
  Buffer<CellKey> cells, std::vector<std::string> gridNames)
  : paths_(std::move(paths))
  , arrays_(std::move(arrays))
  , reader_(std::move(cells), std::move(gridNames))
  , indices_(std::min(paths_.size(), mostOpenFiles / std::max<std::size_t>(arrays_.size(), 1)))
{
}

bool EnsembleRuns::hasIndices() const
{
  return std::any_of(
    indices_.begin(), indices_.end(), [](const auto& index) { return index.has_value(); });
}

bool EnsembleRuns::isCurrent(
  const std::vector<std::string>& paths, const std::vector<std::string>& arrays) const
{
  return paths == paths_ && arrays == arrays_ &&
    std::all_of(indices_.begin(), indices_.end(),
      [](const auto& index) { return !index || index->isCurrent(); });
}

std::vector<CellStream> EnsembleRuns::openRun(
  std::size_t run, const Moment& moment, const Progress& progress)
{
  std::unique_ptr<ReservoirModel> held;
  const auto model = [&]() -> const ReservoirModel&
  {
    if (!held)
    {
      held = openReservoir(paths_[run], {}, progress.part(0, 0.5));
    }
    return *held;
  };
  const RunIndex* index = nullptr;
  if (run < indices_.size())
  {
    std::optional<RunIndex>& own = indices_[run];
    if (!own || (!own->reaches(moment) && model().contents().steps.size() != own->stepCount()))
    {
      own = reader_.index(model(), arrays_, moment);
    }
    index = own ? &*own : nullptr;
  }
  std::vector<CellStream> streams;
  for (std::size_t array = 0; array < arrays_.size(); ++array)
  {
    const CellStream stream = index ? index->open(array, moment) : CellStream();
    streams.push_back(
      stream ? stream : reader_.copy(model(), arrays_[array], moment, progress.part(1, 1)));
  }
  return streams;
}

std::vector<Realisation> EnsembleRuns::open(const Moment& moment, const Progress& progress)
{
  std::vector<Realisation> runs(paths_.size());
  const auto openOne = [&](std::size_t run, const Progress& part)
  {
    runs[run].path = paths_[run];
    try
    {
      runs[run].streams = openRun(run, moment, part);
    }
    catch (const Error& error)
    {
      runs[run].failure = error.what();
    }
  };
  // The first run is opened alone, as the others must have its grid's size. So are decks, which are
  // read into memory whole.
  for (std::size_t first = 0, end = 0; first < runs.size(); first = end)
  {
    end = std::min(runs.size(), first + (hasIndices() ? mostRunsAtOnce : 1));
    const auto count = static_cast<double>(runs.size());
    const Progress part = progress.part(first / count, end / count);
    if (end == first + 1)
    {
      openOne(first, part);
    }
    else
    {
      parallelTasks(
        end - first, [&](std::size_t task) { openOne(first + task, Progress()); }, part);
    }
  }
  return runs;
}

} // namespace outcrop::reservoir
