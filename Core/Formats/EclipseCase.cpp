#include "Core/Formats/EclipseCase.h"

#include "Core/Common/Error.h"
#include "Core/Formats/DeckParser.h"
#include "Core/Formats/EclipseCells.h"
#include "Core/Formats/EclipseCompanions.h"
#include "Core/Formats/EclipseGrid.h"
#include "Core/Formats/EclipseWells.h"

#include <list>
#include <map>

namespace outcrop
{
namespace
{

using eclipse::Record;
using eclipse::Results;

/// The saturations that leave SOIL when taken from 1. None if the run has no oil, or if a phase
/// that it does have was not written.
std::vector<const Record*> otherSaturations(const Results& step)
{
  constexpr std::int32_t oil = 1;
  constexpr std::int32_t water = 2;
  constexpr std::int32_t gas = 4;
  if (step.phases != 0 && (step.phases & oil) == 0)
  {
    return {};
  }
  std::vector<const Record*> records;
  for (const auto& [name, phase] : { std::pair{ "SWAT", water }, { "SGAS", gas }, { "SSOL", 0 } })
  {
    if (const Record* record = step.find(name))
    {
      records.push_back(record);
    }
    else if ((step.phases & phase) != 0)
    {
      return {};
    }
  }
  return records;
}

class EclipseCase : public ReservoirModel
{
public:
  EclipseCase(const eclipse::Companions& files, const Progress& progress)
    : grid_(files.grid, progress.part(0, 0.1))
    , deckPath_(files.deck)
  {
    contents_.warnings = grid_.warnings();
    openResults(files, progress.part(0.1, 0.5));
    for (std::size_t grid = 0; grid <= localGrids().size(); ++grid)
    {
      layOut(grid, grid == 0 ? progress.part(0.5, 1) : Progress());
    }
    for (const eclipse::RestartStep& step : restart_.steps())
    {
      contents_.steps.push_back(step.report);
      contents_.unitSystem = step.results.at("").unitSystem;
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
    if (const Record* record = results->find(source.keyword); record && layout.fits(*record))
    {
      return layout.read(*results->file, *record, source.part, wanted, progress);
    }
    return source.keyword == "SOIL" ? deriveOil(*results, layout, source.part, wanted, progress)
                                    : std::nullopt;
  }

  std::vector<Well> wellsAt(std::size_t step, bool inLocalGrids) const override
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

  std::vector<FaultPatch> namedFaults(
    std::vector<std::string>& warnings, const Progress& progress) const override
  {
    return deckPath_ ? deck::readFaults(*deckPath_, grid_.size(), warnings, progress)
                     : std::vector<FaultPatch>();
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

  void openResults(const eclipse::Companions& files, const Progress& progress)
  {
    if (grid_.isCoarsened() && (files.init || !files.restarts.empty()))
    {
      contents_.warnings.push_back(grid_.path() +
        ": CORSNUM merges cells, and results for merged cells are not read. The grid is shown "
        "alone.");
      return;
    }
    const double share = 1 / (files.restarts.size() + 1.0);
    double done = 0;
    for (const auto& [path, number] : files.restarts)
    {
      restart_.add(files_.emplace_back(path, progress.part(done, done + share)), number);
      if (number)
      {
        files_.back().letGo();
      }
      done += share;
    }
    for (const std::string& warning : restart_.warnings())
    {
      contents_.warnings.push_back(warning);
    }
    if (files.init)
    {
      init_ = indexInit(files_.emplace_back(*files.init, progress.part(done, 1)));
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
        if (!oilComplement(*results, layout).empty())
        {
          offer("SOIL", layout, true);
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

  static std::vector<const Record*> oilComplement(
    const Results& step, const eclipse::CellLayout& layout)
  {
    std::vector<const Record*> records = otherSaturations(step);
    const auto fits = [&](const Record* record) { return layout.fits(*record); };
    return std::all_of(records.begin(), records.end(), fits) ? records : decltype(records)();
  }

  static std::optional<CellValues> deriveOil(const Results& step, const eclipse::CellLayout& layout,
    std::size_t part, const ActiveCells& wanted, const Progress& progress)
  {
    const std::vector<const Record*> others = oilComplement(step, layout);
    if (others.empty())
    {
      return std::nullopt;
    }
    Buffer<float> oil(wanted.count());
    const double share = 1.0 / static_cast<double>(others.size());
    for (std::size_t phase = 0; phase < others.size(); ++phase)
    {
      std::visit(
        [&](const auto& other)
        {
          parallelFor(oil.size(),
            [&](std::size_t cell)
            { oil[cell] = (phase == 0 ? 1 : oil[cell]) - static_cast<float>(other[cell]); });
        },
        layout.read(*step.file, *others[phase], part, wanted,
          progress.part(phase * share, (phase + 1) * share)));
    }
    return oil;
  }

  ReservoirContents contents_;
  std::map<std::string, Source> sources_;
  eclipse::GridFile grid_;
  std::optional<std::string> deckPath_;
  std::list<eclipse::RecordFile> files_;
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

} // namespace outcrop
