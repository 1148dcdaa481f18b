#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Deck/DeckVolumes.h"
#include "Core/Reservoir/Grid/CellGather.h"

namespace outcrop::reservoir::deck
{
namespace
{

class DeckModel : public ReservoirModel
{
public:
  DeckModel(Deck deck, std::unique_ptr<ReservoirModel> base)
    : base_(std::move(base))
    , size_(deck.shownSize())
    , files_(std::move(deck.files))
    , gridFile_(std::move(deck.gridFile))
  {
    if (base_)
    {
      contents_ = base_->contents();
    }
    else
    {
      geometry_ = geometryOf(deck, size_);
      deck.map.gridUnit =
        deck.map.gridUnit.empty() ? lengthUnitOf(deck.unitSystem) : deck.map.gridUnit;
      contents_.lengthUnit = deck.map.gridUnit;
      contents_.unitSystem = deck.unitSystem;
      contents_.mapAxes = mapAxesOf(deck.map, deck.warnings);
    }
    for (const Property& property : deck.properties)
    {
      deck.findOrInherit(property.name, property.place);
    }
    if (!base_)
    {
      dropSmallCells(deck, geometry_);
    }
    findValidCells(deck);
    contents_.codeNames = deck.codeNames;
    for (Property& property : deck.properties)
    {
      const bool isScratch = deck.isForSimulator && property.name.rfind("WORK", 0) == 0;
      if ((base_ || property.name != "ACTNUM") && !isScratch)
      {
        offer(std::move(property));
      }
    }
    contents_.warnings.insert(contents_.warnings.end(), deck.warnings.begin(), deck.warnings.end());
    for (FaultRecord& record : deck.faults)
    {
      if (size_.holds(record.low))
      {
        faults_.push_back(std::move(record));
      }
    }
    for (const CellLink& link : deck.links)
    {
      links_.push_back({ {}, { link.cells[0] % size_.cells(), link.cells[1] % size_.cells() } });
    }
  }

  const ReservoirContents& contents() const override { return contents_; }

  const std::vector<LocalGrid>& localGrids() const override
  {
    return base_ ? base_->localGrids() : ReservoirModel::localGrids();
  }

  const ActiveCells& activeIn(std::size_t grid) const override
  {
    return base_ ? base_->activeIn(grid) : active_.value();
  }

  CornerPointGeometry geometry(std::size_t grid) const override
  {
    return base_ ? base_->geometry(grid) : geometry_;
  }

  std::optional<CellValues> values(const std::string& name, std::size_t step, std::size_t grid,
    const ActiveCells& wanted, const Progress& progress) const override
  {
    const auto found = sources_.find(name);
    if (found == sources_.end())
    {
      return base_ ? base_->values(name, step, grid, wanted, progress) : std::nullopt;
    }
    const Property& property = properties_[found->second.first];
    const std::size_t part = found->second.second;
    // A local grid takes the values of its hosts.
    const auto run = [&](std::size_t first, std::size_t count, auto* values)
    {
      using T = std::remove_pointer_t<decltype(values)>;
      const float* own = property.values.data() + part * size_.cells();
      for (std::size_t index = 0; index < count; ++index)
      {
        const std::int64_t cell = grid == 0 ? first + index : globalHost(grid, first + index);
        values[index] = cell < 0 || std::isnan(own[cell]) ? noValue<T> : static_cast<T>(own[cell]);
      }
    };
    const StoredCells stored{ halves_.empty() ? wanted : halves_[part], false };
    if (property.isDiscrete)
    {
      return gatherCells<std::int32_t>(wanted, stored, run, progress);
    }
    return gatherCells<float>(wanted, stored, run, progress);
  }

  std::vector<wells::Well> wellsAt(std::size_t step, bool inLocalGrids) const override
  {
    return base_ ? base_->wellsAt(step, inLocalGrids) : std::vector<wells::Well>();
  }

  std::vector<FaultRecord> namedFaults(
    std::vector<std::string>& warnings, const Progress& progress) const override
  {
    std::vector<FaultRecord> all =
      base_ ? base_->namedFaults(warnings, progress) : std::vector<FaultRecord>();
    all.insert(all.end(), faults_.begin(), faults_.end());
    return all;
  }

  std::vector<CellLink> links() const override { return base_ ? base_->links() : links_; }
  FluidTables fluidTables() const override { return base_ ? base_->fluidTables() : FluidTables(); }

  std::vector<std::string> checkFiles() const override
  {
    if (gridFile_)
    {
      gridFile_->requireUnchanged();
    }
    std::vector<std::string> warnings = base_ ? base_->checkFiles() : std::vector<std::string>();
    const auto changed = std::find_if(files_.begin(), files_.end(),
      [](const FileWatch& file) { return file.state() == FileWatch::State::Changed; });
    if (changed != files_.end())
    {
      warnings.push_back(changed->path() +
        ": the file has changed since it was opened, and is shown as it was. Reload it.");
    }
    return warnings;
  }

private:
  std::int64_t globalHost(std::size_t grid, std::size_t cell) const
  {
    const LocalGrid& local = localGrids()[grid - 1];
    const std::int32_t host = local.hosts[cell];
    return host < 0 || local.parent == 0 ? host : globalHost(local.parent, host);
  }

  void findValidCells(const Deck& deck)
  {
    if (base_)
    {
      return;
    }
    requireMemory(4 * size_.cells(), deck.path + ": a grid of " + size_.text() + " cells");
    const Property* flags = deck.find("ACTNUM");
    const auto isActive = [&](std::size_t cell) { return !flags || !(flags->values[cell] <= 0); };
    const std::size_t twin = deck.hasDualPorosity ? size_.cells() : 0;
    active_ =
      cellsWhere(size_, [&](std::size_t cell) { return isActive(cell) || isActive(twin + cell); });
    if (active_->count() == 0)
    {
      throw Error(flags->place() + " makes every cell inactive, so there is nothing to show.");
    }
    for (std::size_t part = 0; part < 2 && deck.hasDualPorosity; ++part)
    {
      halves_.push_back(
        cellsWhere(size_, [&](std::size_t cell) { return isActive(part * twin + cell); }));
    }
  }

  void offer(Property property)
  {
    // Integers cannot say that a cell has no code.
    const Buffer<std::uint8_t>& isActive = activeIn(0).flags();
    for (std::size_t cell = 0; cell < property.values.size() && property.isDiscrete; ++cell)
    {
      const float value = property.values[cell];
      property.isDiscrete = std::isnan(value)
        ? (halves_.empty() ? isActive
                           : halves_[cell / size_.cells()].flags())[cell % size_.cells()] == 0
        : value == std::floor(value) && std::abs(value) < 1 << 24;
    }
    for (const char* own : { "I", "J", "K", "Grid", "Active" })
    {
      property.name += property.name == own ? "_FILE" : "";
    }
    for (std::size_t part = 0; part < std::max<std::size_t>(1, halves_.size()); ++part)
    {
      const std::string name = property.name + (part == 0 ? "" : "_FRACTURE");
      std::vector<CellArrayInfo>& arrays = contents_.arrays;
      arrays.erase(std::remove_if(arrays.begin(), arrays.end(),
                     [&](const CellArrayInfo& array) { return array.name == name; }),
        arrays.end());
      arrays.push_back({ name });
      sources_[name] = { properties_.size(), part };
    }
    properties_.push_back(std::move(property));
  }

  std::unique_ptr<ReservoirModel> base_;
  GridSize size_;
  std::vector<FileWatch> files_;
  std::optional<FileWatch> gridFile_;
  ReservoirContents contents_;
  CornerPointGeometry geometry_;
  std::optional<ActiveCells> active_;
  /// With dual porosity: the active cells of the matrix and of the fractures.
  std::vector<ActiveCells> halves_;
  std::vector<Property> properties_;
  /// For each array, its property and the half of that.
  std::map<std::string, std::pair<std::size_t, std::size_t>> sources_;
  std::vector<FaultRecord> faults_;
  std::vector<CellLink> links_;
};

} // namespace

std::unique_ptr<ReservoirModel> modelOf(Deck deck, std::unique_ptr<ReservoirModel> base)
{
  return std::make_unique<DeckModel>(std::move(deck), std::move(base));
}

} // namespace outcrop::reservoir::deck
