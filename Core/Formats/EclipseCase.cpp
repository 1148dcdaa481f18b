#include "Core/Formats/EclipseCase.h"

#include "Core/Formats/EclipseCells.h"
#include "Core/Formats/EclipseCompanions.h"
#include "Core/Formats/EclipseWells.h"
#include "Core/Wells/SimulationWells.h"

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
  EclipseCase(const std::string& gridPath, const Progress& progress)
    : grid_(gridPath, progress.part(0, 0.1))
    , init_(openCompanions(progress.part(0.1, 0.5)))
    , layout_(grid_, init_, progress.part(0.5, 1))
  {
    contents_.lengthUnit = grid_.lengthUnit();
    if (init_)
    {
      offerArrays(*init_, false);
    }
    for (const eclipse::RestartStep& step : steps_)
    {
      layout_.requireMatch(step.results);
      contents_.steps.push_back(step.report);
      offerArrays(step.results, true);
      if (!oilComplement(step.results).empty())
      {
        offer("SOIL", true);
      }
    }
  }

  const ReservoirContents& contents() const override { return contents_; }
  const ActiveCells& activeCells() const override { return layout_.active(); }

  CornerPointMesh buildMesh(const Progress& progress) const override
  {
    return buildCornerPointMesh(
      grid_.readGeometry(progress.part(0, 0.02)), layout_.active(), progress.part(0.02, 1));
  }

  std::optional<CellValues> cellValues(
    const std::string& name, std::size_t step, const Progress& progress) const override
  {
    const auto found = sources_.find(name);
    if (found == sources_.end())
    {
      return std::nullopt;
    }
    const Source& source = found->second;
    const bool isStatic = init_ && !contents_.arrays[source.index].variesInTime;
    const Results& results = isStatic ? *init_ : steps_.at(step).results;
    if (const Record* record = results.find(source.keyword); record && layout_.fits(*record))
    {
      return layout_.read(*results.file, *record, source.part, progress);
    }
    return source.keyword == "SOIL" ? deriveOil(results, source.part, progress) : std::nullopt;
  }

  std::vector<Well> wells(std::size_t step) const override
  {
    std::vector<Well> paths;
    const GridSize& size = grid_.size();
    const std::vector<eclipse::WellRecord> records = step < steps_.size()
      ? eclipse::readWells(steps_[step].results)
      : std::vector<eclipse::WellRecord>();
    if (!records.empty() && !geometry_)
    {
      geometry_ = grid_.readGeometry({});
    }
    for (const eclipse::WellRecord& record : records)
    {
      std::vector<Connection> connections;
      for (auto [index, isOpen] : record.connections)
      {
        index.z = (index.z - 1) % static_cast<int>(size.nk()) + 1;
        connections.push_back(
          { cellCorners(*geometry_, size, index - Vec3i{ 1, 1, 1 }), index, isOpen });
      }
      if (!connections.empty())
      {
        const std::vector<Well> branches = branchesThrough(
          record.identity, connections, headHeight(*geometry_, layout_.active(), connections[0]));
        paths.insert(paths.end(), branches.begin(), branches.end());
      }
    }
    return paths;
  }

private:
  struct Source
  {
    std::string keyword;
    std::size_t part;
    std::size_t index; ///< Among the arrays of the contents.
  };

  void warn(const std::vector<std::string>& warnings)
  {
    contents_.warnings.insert(contents_.warnings.end(), warnings.begin(), warnings.end());
  }

  /// Indexes the steps, and returns what the INIT file holds.
  std::optional<Results> openCompanions(const Progress& progress)
  {
    warn(grid_.warnings());
    const eclipse::Companions companions = eclipse::findCompanions(grid_.path());
    if (grid_.isCoarsened() && (companions.init || companions.restart))
    {
      warn({ grid_.path() +
        ": CORSNUM merges cells, and results for merged cells are not read. The grid is shown "
        "alone." });
      return std::nullopt;
    }
    warn(companions.warnings);
    if (companions.restart)
    {
      eclipse::Restart restart =
        eclipse::indexRestart(restartFile_.emplace(*companions.restart, progress.part(0, 0.9)));
      steps_ = std::move(restart.steps);
      warn(restart.warnings);
    }
    if (!companions.init)
    {
      return std::nullopt;
    }
    return eclipse::indexInit(initFile_.emplace(*companions.init, progress.part(0.9, 1)));
  }

  void offerArrays(const Results& results, bool variesInTime)
  {
    for (const Record* record : results.arrays)
    {
      const bool isIndex = record->name == "I" || record->name == "J" || record->name == "K";
      if (layout_.fits(*record) && !isIndex)
      {
        offer(record->name, variesInTime);
      }
    }
  }

  /// A keyword that both files have is read from the restart file.
  void offer(const std::string& keyword, bool variesInTime)
  {
    for (std::size_t part = 0; part < layout_.partCount(); ++part)
    {
      const std::string name = part == 0 ? keyword : keyword + "_FRACTURE";
      const auto [entry, isNew] =
        sources_.try_emplace(name, Source{ keyword, part, contents_.arrays.size() });
      if (isNew)
      {
        contents_.arrays.push_back({ name });
      }
      contents_.arrays[entry->second.index].variesInTime = variesInTime;
    }
  }

  std::vector<const Record*> oilComplement(const Results& step) const
  {
    std::vector<const Record*> records = otherSaturations(step);
    const auto fits = [this](const Record* record) { return layout_.fits(*record); };
    return std::all_of(records.begin(), records.end(), fits) ? records : decltype(records)();
  }

  std::optional<CellValues> deriveOil(
    const Results& step, std::size_t part, const Progress& progress) const
  {
    const std::vector<const Record*> others = oilComplement(step);
    if (others.empty())
    {
      return std::nullopt;
    }
    Buffer<float> oil(layout_.active().count());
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
        layout_.read(
          *step.file, *others[phase], part, progress.part(phase * share, (phase + 1) * share)));
    }
    return oil;
  }

  ReservoirContents contents_;
  std::map<std::string, Source> sources_;
  eclipse::GridFile grid_;
  std::optional<eclipse::RecordFile> initFile_;
  std::optional<eclipse::RecordFile> restartFile_;
  std::vector<eclipse::RestartStep> steps_;
  std::optional<Results> init_;
  eclipse::CellLayout layout_;
  mutable std::optional<CornerPointGeometry> geometry_;
};

} // namespace

std::unique_ptr<ReservoirModel> openEclipseCase(
  const std::string& gridPath, const Progress& progress)
{
  return std::make_unique<EclipseCase>(gridPath, progress);
}

} // namespace outcrop
