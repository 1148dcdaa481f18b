#include "Core/Samples/SampleReservoir.h"

#include "Core/Reservoir/Grid/CellGather.h"
#include "Core/Samples/SampleField.h"
#include "Core/Samples/SampleFlow.h"
#include "Core/Samples/SampleRock.h"
#include "Core/Samples/SampleStructure.h"
#include "Core/Samples/SampleWells.h"

namespace outcrop::reservoir
{
namespace
{

/// 1 January and 1 July, for ten years.
std::vector<ReportStep> halfYearlySteps()
{
  std::vector<ReportStep> steps;
  double days = 0;
  for (int number = 0; number <= 20; ++number)
  {
    const Date date{ 2020 + number / 2, number % 2 == 0 ? 1 : 7, 1 };
    steps.push_back({ number, days, date });
    const int firstHalf = date.year % 4 == 0 ? 182 : 181;
    days += date.month == 1 ? firstHalf : 184;
  }
  return steps;
}

class SampleReservoir : public ReservoirModel
{
public:
  SampleReservoir(GridSize size, const Progress& progress)
    : structure_(size, progress.part(0, 0.1))
    , active_(structure_.findActiveCells(progress.part(0.1, 0.3)))
    , rock_(sample::depositRock(active_, progress.part(0.3, 0.7)))
    , flow_(active_, structure_, rock_, progress.part(0.7, 1))
  {
    contents_.arrays = { { "PORO" }, { "PERMX" }, { "PERMZ" }, { "NTG" }, { "FACIES" }, { "ZONE" },
      { "PRESSURE", true }, { "SWAT", true }, { "SOIL", true } };
    contents_.steps = halfYearlySteps();
    contents_.lengthUnit = "METRES";
  }

  const ReservoirContents& contents() const override { return contents_; }
  const ActiveCells& activeIn(std::size_t /*grid*/) const override { return active_; }
  CornerPointGeometry geometry(std::size_t /*grid*/) const override
  {
    return structure_.geometry();
  }

  std::vector<wells::Well> wellsAt(std::size_t /*step*/, bool /*inLocalGrids*/) const override
  {
    return sample::drillWells();
  }

  std::optional<CellValues> values(const std::string& name, std::size_t step, std::size_t /*grid*/,
    const ActiveCells& wanted, const Progress& progress) const override
  {
    std::optional<CellValues> all = activeValues(name, step, progress);
    if (!all || &wanted == &active_)
    {
      return all;
    }
    return std::visit(
      [&](const auto& list) -> CellValues
      {
        return gatherCells<typename std::decay_t<decltype(list)>::value_type>(wanted,
          { active_, true },
          [&](std::size_t first, std::size_t count, auto* run)
          { std::copy_n(list.data() + first, count, run); },
          {});
      },
      *all);
  }

private:
  std::optional<CellValues> activeValues(
    const std::string& name, std::size_t step, const Progress& progress) const
  {
    const double time = contents_.steps.at(step).days / contents_.steps.back().days;
    if (name == "PRESSURE")
    {
      return flow_.pressure(time, progress);
    }
    if (name == "SWAT")
    {
      return flow_.waterSaturation(time, progress);
    }
    if (name == "SOIL")
    {
      Buffer<float> values = flow_.waterSaturation(time, progress);
      std::transform(
        values.begin(), values.end(), values.begin(), [](float water) { return 1 - water; });
      return values;
    }
    return staticValues(name, progress);
  }

  std::optional<CellValues> staticValues(const std::string& name, const Progress& progress) const
  {
    using sample::Facies;
    const auto fromRock = [&](auto property)
    {
      return active_.tabulate(progress,
        [&](std::size_t, std::size_t, std::size_t, std::size_t cell)
        { return property(rock_.porosity[cell], rock_.facies[cell]); });
    };
    if (name == "PORO")
    {
      return fromRock([](float porosity, Facies) { return porosity; });
    }
    if (name == "PERMX" || name == "PERMZ")
    {
      return fromRock(name == "PERMX" ? sample::permeability : sample::verticalPermeability);
    }
    if (name == "NTG")
    {
      return fromRock([](float porosity, Facies) { return sample::netToGross(porosity); });
    }
    if (name == "FACIES")
    {
      return fromRock([](float, Facies facies) { return static_cast<std::int32_t>(facies); });
    }
    if (name == "ZONE")
    {
      return active_.tabulate(progress,
        [nk = active_.size().nk()](std::size_t, std::size_t, std::size_t k, std::size_t)
        { return static_cast<std::int32_t>(sample::zoneAt(sample::middle(k, nk))); });
    }
    return std::nullopt;
  }

  ReservoirContents contents_;
  sample::Structure structure_;
  ActiveCells active_;
  sample::Rock rock_;
  sample::Flow flow_;
};

} // namespace

std::unique_ptr<ReservoirModel> makeSampleReservoir(GridSize size, const Progress& progress)
{
  // The model, its mesh and all its arrays, with three cells in four active.
  constexpr std::uint64_t bytesPerCell = 85;
  constexpr std::uint64_t bytesPerPillar = 110;
  requireMemory(bytesPerCell * size.cells() + bytesPerPillar * size.pillars(),
    "A sample reservoir of " + size.text() + " cells");
  return std::make_unique<SampleReservoir>(size, progress);
}

} // namespace outcrop::reservoir
