#include "Core/Formats/Cases/EclipseCase.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/FileWatch.h"
#include "Core/Formats/Cases/EclipseCompanions.h"
#include "Core/Formats/Cases/EclipseRuns.h"
#include "Core/Formats/Deck/DeckParser.h"
#include "Core/Formats/Eclipse/EclipseCells.h"
#include "Core/Formats/Eclipse/EclipseFluids.h"
#include "Core/Formats/Eclipse/EclipseGrid.h"
#include "Core/Formats/Eclipse/EclipseWells.h"
#include "Core/Formats/Eclipse/StoredValues.h"

#include <map>
#include <set>

namespace outcrop::reservoir
{
namespace
{

using eclipse::Record;
using eclipse::Results;

constexpr std::array saturationNames{ "SOIL", "SGAS", "SWAT" };

std::map<std::string, FileWatch> watchesOf(const eclipse::Companions& files)
{
  std::map<std::string, FileWatch> watches;
  for (const std::string& path : { files.grid, files.init.value_or(files.grid) })
  {
    watches.try_emplace(path, path);
  }
  for (const auto& [path, number] : files.restarts)
  {
    watches.try_emplace(path, path, !number);
  }
  return watches;
}

/// A few numbers are about something else. So is much that a compositional run calls its solution.
bool mayBeOfCells(const Record& record, const Results& results, const ActiveCells& cells)
{
  const bool isNear =
    5 * record.count >= 4 * cells.count() && 4 * record.count <= 5 * cells.size().cells();
  return record.offset < results.solutionEnd &&
    (results.isCompositional ? isNear
                             : record.count >= std::min<std::size_t>(16, cells.count() / 2 + 1));
}

class EclipseCase : public ReservoirModel
{
public:
  EclipseCase(const eclipse::Companions& files, const Progress& progress)
    : watches_(watchesOf(files))
    , grid_(files.grid, progress.part(0, 0.1))
    , deckPath_(files.deck)
  {
    contents_.warnings = grid_.warnings();
    openResults(files, progress.part(0.1, 0.5));
    findPhases();
    for (std::size_t grid = 0; grid <= localGrids().size(); ++grid)
    {
      layOut(grid, grid == 0 ? progress.part(0.5, 1) : Progress());
    }
    contents_.steps = stepsInDays(restart_.steps(), own(init_, 0));
    if (const std::string doubt = doubtOfTimes(restart_.steps(), own(init_, 0)); !doubt.empty())
    {
      contents_.warnings.push_back(doubt);
    }
    for (const std::string& sign : signsOfOtherRuns(files, restart_.steps(), own(init_, 0)))
    {
      contents_.warnings.push_back(sign);
    }
    if (!restart_.steps().empty())
    {
      contents_.unitSystem = restart_.steps().back().results.at("").unitSystem;
    }
    if (const Results* init = own(init_, 0))
    {
      contents_.unitSystem = init->unitSystem;
    }
    MapKeywords map = grid_.mapKeywords();
    map.gridUnit = map.gridUnit.empty() ? lengthUnitOf(contents_.unitSystem) : map.gridUnit;
    contents_.lengthUnit = map.gridUnit;
    contents_.mapAxes = mapAxesOf(map, contents_.warnings);
  }

  const ReservoirContents& contents() const override { return contents_; }
  const std::vector<LocalGrid>& localGrids() const override { return grid_.localGrids(); }
  const ActiveCells& activeIn(std::size_t grid) const override { return layouts_[grid].active(); }
  std::vector<CellLink> links() const override { return grid_.readLinks(); }

  CornerPointGeometry geometry(std::size_t grid) const override
  {
    auto found = geometries_.find(grid);
    if (found == geometries_.end())
    {
      found = geometries_.emplace(grid, grid_.readGeometry(grid)).first;
    }
    return found->second;
  }

  std::optional<CellValues> values(const std::string& name, std::size_t step, std::size_t grid,
    const ActiveCells& wanted, const Progress& progress) const override
  {
    const auto found = sources_.find(name);
    if (found == sources_.end())
    {
      return std::nullopt;
    }
    const Source& source = found->second;
    const eclipse::CellLayout& layout = layouts_.at(grid);
    const bool isStatic = !contents_.arrays[source.index].variesInTime;
    const Results* results = own(isStatic ? init_ : restart_.steps().at(step).results, grid);
    if (!results || source.part >= layout.partCount())
    {
      return std::nullopt;
    }
    watches_.at(results->file->path()).requireUnchanged();
    if (const Record* record = results->find(source.keyword); record && layout.fits(*record))
    {
      return layout.read(*results->file, *record, source.part, wanted, progress);
    }
    return deriveSaturation(source, *results, layout, wanted, progress);
  }

  bool hasStreams() const override { return layouts_[0].partCount() == 1; }

  StreamSource streams(const std::string& name) const override
  {
    const auto found = sources_.find(name);
    if (found == sources_.end() || !hasStreams())
    {
      return {};
    }
    if (!contents_.arrays[found->second.index].variesInTime)
    {
      return [stored = locate(name, own(init_, 0))](std::size_t /*step*/) { return stored.open(); };
    }
    std::vector<eclipse::StoredValues> steps;
    for (const eclipse::RestartStep& step : restart_.steps())
    {
      steps.push_back(locate(name, own(step.results, 0)));
    }
    return [steps = std::move(steps)](std::size_t step) { return steps.at(step).open(); };
  }

  std::vector<FileWatch> watches() const override
  {
    std::vector<FileWatch> all;
    std::transform(watches_.begin(), watches_.end(), std::back_inserter(all),
      [](const auto& entry) { return entry.second; });
    return all;
  }

  FluidTables fluidTables() const override
  {
    const Results* init = own(init_, 0);
    if (!init || restart_.steps().empty() || init->isCompositional)
    {
      return {};
    }
    FluidTables tables = eclipse::readFluidTables(*init->file);
    if (deckPath_ && (tables.empty() || tables[0].substance != FluidPoint::Rock))
    {
      const FluidTables rock = deck::readRock(*deckPath_);
      tables.insert(tables.end(), rock.begin(), rock.end());
    }
    return tables;
  }

  std::vector<std::string> checkFiles() const override
  {
    std::vector<std::string> warnings;
    for (const auto& [path, watch] : watches_)
    {
      if (watch.state() != FileWatch::State::Same)
      {
        watch.requireUnchanged();
        warnings.resize(1,
          path +
            ": the file has been removed since it was opened. If a new run has begun, reload it.");
      }
    }
    return warnings;
  }

  std::vector<wells::Well> wellsAt(std::size_t step, bool inLocalGrids) const override
  {
    std::vector<std::vector<eclipse::WellRecord>> records;
    for (std::size_t grid = 0;
         step < restart_.steps().size() && grid < (inLocalGrids ? layouts_.size() : 1); ++grid)
    {
      const Results* results = own(restart_.steps()[step].results, grid);
      records.push_back(results ? readWells(*results) : std::vector<eclipse::WellRecord>());
    }
    return eclipse::wellPaths(*this, records);
  }

  std::vector<FaultRecord> namedFaults(
    std::vector<std::string>& warnings, const Progress& progress) const override
  {
    return deckPath_ ? deck::readFaults(*deckPath_, grid_.size(), warnings, progress)
                     : std::vector<FaultRecord>();
  }

private:
  struct Source
  {
    std::string keyword;
    std::size_t part;
    std::size_t index; ///< Among the arrays of the contents.
  };

  /// Null if there are none for that grid.
  const Results* own(const eclipse::GridResults& results, std::size_t grid) const
  {
    const auto found = results.find(grid == 0 ? "" : localGrids()[grid - 1].name);
    return found == results.end() ? nullptr : &found->second;
  }

  const eclipse::RecordFile& open(const std::string& path, const Progress& progress)
  {
    return *files_.emplace_back(std::make_unique<eclipse::RecordFile>(path, progress));
  }

  void openResults(const eclipse::Companions& files, const Progress& progress)
  {
    if (grid_.isCoarsened() && (files.init || !files.restarts.empty()))
    {
      contents_.warnings.push_back(grid_.path() +
        ": CORSNUM merges cells, and results for merged cells are not read. The grid is shown "
        "alone.");
      return;
    }
    if (files.leftOver)
    {
      contents_.warnings.push_back(*files.leftOver + ": it and the steps after it are older than " +
        files.grid +
        ", and those before it are newer. They are left out as another run's. Open this file to "
        "see "
        "them all the same.");
    }
    const double share = 1 / (files.restarts.size() + 1.0);
    double done = 0;
    for (const auto& [path, number] : files.restarts)
    {
      restart_.add(open(path, progress.part(done, done + share)), number);
      if (number)
      {
        files_.back()->letGo();
      }
      done += share;
    }
    for (const std::string& warning : restart_.warnings())
    {
      contents_.warnings.push_back(warning);
    }
    if (files.init)
    {
      init_ = indexInit(open(*files.init, progress.part(done, 1)));
    }
  }

  /// A compositional restart has something else in their place, such as the number of tracers, so
  /// its deck comes first. One that has only WATER has all three.
  void findPhases()
  {
    const Results* step = restart_.steps().empty() ? nullptr : own(restart_.steps()[0].results, 0);
    if (!step || (step->phases != 0 && !step->isCompositional))
    {
      return;
    }
    phases_ = deckPath_ ? deck::readOutline(*deckPath_, false).phases : 0;
    if (phases_ != 0 || step->phases != 0)
    {
      phases_ = phases_ == eclipse::waterPhase ? 0 : phases_;
      return;
    }
    // A compositional INIT may claim phases that the run lacks, but not the other way round.
    const std::int32_t claimed = own(init_, 0) ? own(init_, 0)->phases : 0;
    phases_ = (claimed & eclipse::oilPhase) == 0 ? claimed : 0;
    if (claimed == 0 && step->isCompositional && !step->find("SOIL") &&
      !otherSaturations(*step, 0, "SOIL").empty())
    {
      contents_.warnings.push_back(step->file->path() +
        ": the run names no phases, so SOIL is what its saturations leave. If it has no oil, put "
        "its DATA file beside it.");
    }
  }

  /// Matches a grid's results to its cells, and offers their arrays.
  void layOut(std::size_t grid, const Progress& progress)
  {
    std::vector<ActiveCells> parts = grid_.readActiveCells(grid, progress.part(0, 0.5));
    if (grid == 0 && parts.front().count() + parts.back().count() == 0)
    {
      throw Error(
        grid_.path() + ": ACTNUM makes every cell inactive, so there is nothing to show.");
    }
    const Results* init = own(init_, grid);
    const eclipse::CellLayout& layout =
      layouts_.emplace_back(grid_.path(), std::move(parts), init, progress.part(0.5, 1));
    if (init)
    {
      offerArrays(*init, layout, false);
    }
    for (const eclipse::RestartStep& step : restart_.steps())
    {
      if (const Results* results = own(step.results, grid))
      {
        layout.requireMatch(*results);
        offerArrays(*results, layout, true);
        for (const char* name : saturationNames)
        {
          if (!complementOf(name, *results, layout).empty())
          {
            offer(name, layout, true);
          }
        }
      }
    }
  }

  void offerArrays(const Results& results, const eclipse::CellLayout& layout, bool variesInTime)
  {
    for (const Record* record : results.arrays)
    {
      const bool isIndex = record->name == "I" || record->name == "J" || record->name == "K";
      if (layout.fits(*record) && !isIndex)
      {
        offer(record->name, layout, variesInTime);
      }
      else if (!isIndex && mayBeOfCells(*record, results, layout.active()) &&
        misfits_.insert(record->name).second)
      {
        contents_.warnings.push_back(text(results.file->place(*record), " has ",
          grouped(record->count), " values, not one for each of ", grouped(layout.active().count()),
          " active cells, so it is left out."));
      }
    }
  }

  /// A keyword that both files have is read from the restart file.
  void offer(const std::string& keyword, const eclipse::CellLayout& layout, bool variesInTime)
  {
    for (std::size_t part = 0; part < layout.partCount(); ++part)
    {
      const std::string name = part == 0 ? keyword : keyword + "_FRACTURE";
      const auto [entry, isNew] =
        sources_.try_emplace(name, Source{ keyword, part, contents_.arrays.size() });
      if (isNew)
      {
        contents_.arrays.push_back({ name });
      }
      contents_.arrays[entry->second.index].variesInTime |= variesInTime;
    }
  }

  std::vector<const Record*> complementOf(
    const std::string& name, const Results& step, const eclipse::CellLayout& layout) const
  {
    std::vector<const Record*> records =
      otherSaturations(step, phases_ != 0 ? phases_ : step.phases, name);
    const auto fits = [&](const Record* record) { return layout.fits(*record); };
    return std::all_of(records.begin(), records.end(), fits) ? records : decltype(records)();
  }

  /// For the global grid's active cells.
  eclipse::StoredValues locate(const std::string& name, const Results* results) const
  {
    if (!results)
    {
      return {};
    }
    const Record* direct = results->find(name);
    eclipse::StoredValues stored{ results->file->path(), results->file->isFormatted(), {},
      !direct };
    for (const Record* record :
      direct ? std::vector{ direct } : complementOf(name, *results, layouts_[0]))
    {
      if (record->count != activeCells().count())
      {
        return {};
      }
      stored.records.push_back(*record);
    }
    return stored;
  }

  std::optional<CellValues> deriveSaturation(const Source& source, const Results& step,
    const eclipse::CellLayout& layout, const ActiveCells& wanted, const Progress& progress) const
  {
    const std::vector<const Record*> others = complementOf(source.keyword, step, layout);
    if (others.empty())
    {
      return std::nullopt;
    }
    Buffer<float> rest(wanted.count());
    const double share = 1.0 / static_cast<double>(others.size());
    for (std::size_t phase = 0; phase < others.size(); ++phase)
    {
      std::visit(
        [&](const auto& other)
        {
          parallelFor(rest.size(),
            [&](std::size_t cell)
            { rest[cell] = (phase == 0 ? 1 : rest[cell]) - static_cast<float>(other[cell]); });
        },
        layout.read(*step.file, *others[phase], source.part, wanted,
          progress.part(phase * share, (phase + 1) * share)));
    }
    return rest;
  }

  ReservoirContents contents_;
  std::map<std::string, Source> sources_;
  std::set<std::string> misfits_;
  std::int32_t phases_ = 0;
  std::map<std::string, FileWatch> watches_;
  eclipse::GridFile grid_;
  std::optional<std::string> deckPath_;
  std::vector<std::unique_ptr<eclipse::RecordFile>> files_;
  eclipse::Restart restart_;
  eclipse::GridResults init_;
  std::vector<eclipse::CellLayout> layouts_;
  mutable std::map<std::size_t, CornerPointGeometry> geometries_;
};

} // namespace

std::unique_ptr<ReservoirModel> openEclipseCase(
  const std::string& anyPath, const Progress& progress)
{
  return std::make_unique<EclipseCase>(eclipse::findCompanions(anyPath), progress);
}

} // namespace outcrop::reservoir
