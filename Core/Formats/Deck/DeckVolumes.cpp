#include "Core/Formats/Deck/DeckVolumes.h"

#include "Core/Common/Error.h"
#include "Core/Formats/Deck/DeckKeywords.h"
#include "Core/Reservoir/Grid/CellVolumes.h"

namespace outcrop::reservoir::deck
{
namespace
{

/// The reservoir volume in a cube of the grid's length unit.
double volumeOfUnitCube(const Deck& deck)
{
  constexpr double barrel = 0.158987294928;
  const std::string usual = deck.unitSystem.empty() ? "METRES" : lengthUnitOf(deck.unitSystem);
  const double side = metresIn(deck.map.gridUnit).value_or(metresIn(usual).value_or(1));
  return side * side * side / (deck.unitSystem == "FIELD" ? barrel : usual == "CM" ? 1e-6 : 1);
}

void multiplyCells(Buffer<float>& values, const Buffer<float>& factors)
{
  parallelFor(values.size(), [&](std::size_t cell) { values[cell] *= factors[cell]; });
}

Buffer<float> poreVolumesIn(Deck& deck, Buffer<float> volumes)
{
  const GridSize size = deck.shownSize();
  // The fractures fill the same space as the matrix.
  volumes.resize(deck.size()->cells());
  std::copy_n(volumes.begin(), volumes.size() - size.cells(), volumes.data() + size.cells());
  for (const char* name : { "PORO", "NTG", "MULTPV" })
  {
    const auto earlier = deck.gridMultipliers.find(name);
    if (deck.isInEditSection && name == std::string_view("MULTPV"))
    {
      if (earlier != deck.gridMultipliers.end())
      {
        multiplyCells(volumes, earlier->second.values);
      }
    }
    else if (const Property* factor = deck.findOrInherit(name, {}))
    {
      multiplyCells(volumes, factor->values);
    }
  }
  for (const auto& [region, own] : deck.regionMultipliers)
  {
    const Property* numbers = deck.find(own.first);
    parallelFor(volumes.size(),
      [&, wanted = static_cast<float>(region), factor = own.second](std::size_t cell)
      { volumes[cell] *= (numbers ? numbers->values[cell] : 1) == wanted ? factor : 1; });
  }
  return volumes;
}

} // namespace

Buffer<float> poreVolumes(Deck& deck)
{
  if (!deck.size() || !deck.hasShape() || !deck.find("PORO"))
  {
    return {};
  }
  Buffer<float> volumes = cellVolumes(
    unturnedGeometryOf(deck, deck.shownSize()), deck.shownSize(), deck.isRadial && !deck.geometry);
  const auto unit = static_cast<float>(volumeOfUnitCube(deck));
  parallelFor(volumes.size(), [&](std::size_t cell) { volumes[cell] *= unit; });
  return poreVolumesIn(deck, std::move(volumes));
}

void beginEditSection(Deck& deck)
{
  deck.isInEditSection = true;
  for (auto property = deck.properties.begin(); property != deck.properties.end();)
  {
    if (isMultiplier(property->name))
    {
      const std::string name = property->name;
      deck.gridMultipliers[name] = std::move(*property);
      property = deck.properties.erase(property);
    }
    else
    {
      ++property;
    }
  }
}

void endEditSection(Deck& deck)
{
  if (!std::exchange(deck.isInEditSection, false))
  {
    return;
  }
  const Property* factors = deck.find("MULTPV");
  if (Property* volumes = deck.find("PORV"); volumes && factors)
  {
    multiplyCells(volumes->values, factors->values);
  }
  for (auto& [name, earlier] : std::exchange(deck.gridMultipliers, {}))
  {
    if (Property* later = deck.find(name))
    {
      multiplyCells(later->values, earlier.values);
    }
    else
    {
      deck.properties.push_back(std::move(earlier));
    }
  }
}

void dropSmallCells(Deck& deck, const CornerPointGeometry& shape)
{
  const bool hasLimit = deck.leastPoreVolume > 0 || deck.find("MINPVV");
  if (!hasLimit && !deck.isForSimulator)
  {
    return;
  }
  Buffer<float> computed;
  if (!deck.find("PORV") && deck.find("PORO"))
  {
    // Without a limit, it is enough to know which cells have no volume.
    computed = hasLimit ? poreVolumes(deck)
                        : poreVolumesIn(deck, cellsWithThickness(shape, deck.shownSize()));
  }
  const Property* given = deck.find("PORV");
  if (!given && computed.empty())
  {
    if (hasLimit)
    {
      deck.warnings.push_back(deck.path +
        ": MINPV or MINPVV makes small cells inactive, but without PORO or PORV it is not "
        "applied.");
    }
    return;
  }
  const float* volumes = given ? given->values.data() : computed.data();
  const float* limits = deck.find("MINPVV") ? deck.find("MINPVV")->values.data() : nullptr;
  const auto isKept = [&, least = static_cast<float>(deck.leastPoreVolume)](std::size_t cell)
  {
    // A cell at the limit stays, whatever the rounding.
    const float limit = limits && !std::isnan(limits[cell]) ? limits[cell] : least;
    return volumes[cell] > 0 && volumes[cell] >= limit * (1 - 3e-7F);
  };
  const ActiveCells kept = cellsWhere(*deck.size(), isKept);
  if (kept.count() == 0)
  {
    throw Error(deck.path +
      ": no cell has a pore volume above 0 and MINPV, so the simulator would drop them all.");
  }
  if (kept.count() < kept.size().cells())
  {
    deck.edit(
      "ACTNUM", deck.wholeGrid(), [path = deck.path] { return path + ": ACTNUM"; },
      [&](float old, std::size_t cell) { return kept.flags()[cell] != 0 ? old : 0; });
  }
}

} // namespace outcrop::reservoir::deck
