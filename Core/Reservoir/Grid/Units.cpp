#include "Core/Reservoir/Grid/Units.h"

#include <algorithm>
#include <array>

namespace outcrop::reservoir
{
namespace
{

struct Quantity
{
  /// Each between bars.
  std::string_view arrays;
  /// METRIC, FIELD, LAB and PVT-M.
  std::array<std::string_view, 4> units;
};

constexpr std::array<Quantity, 7> quantities{ {
  { "|PRESSURE|PBUB|PDEW|PCOW|PCOG|PCW|PCG|", { "bar", "psi", "atm", "atm" } },
  { "|PERMX|PERMY|PERMZ|PERMR|PERMTHT|", { "mD", "mD", "mD", "mD" } },
  { "|DEPTH|TOPS|DX|DY|DZ|Throw|Top|Base|Thickness|Oil Column|Gas Column|Hydrocarbon Column|",
    { "m", "ft", "cm", "m" } },
  { "|PORV|RPORV|", { "rm³", "rb", "rcc", "rm³" } },
  { "|BULKVOL|", { "m³", "ft³", "cc", "m³" } },
  { "|RS|", { "sm³/sm³", "Mscf/stb", "scc/scc", "sm³/sm³" } },
  { "|TEMP|", { "°C", "°F", "°C", "°C" } },
} };

std::string_view keywordOf(std::string_view array)
{
  for (const std::string_view ending :
    { "_MEAN", "_STD", "_MIN", "_MAX", "_P10", "_P50", "_P90", "_FRACTURE" })
  {
    if (array.size() > ending.size() && array.substr(array.size() - ending.size()) == ending)
    {
      array.remove_suffix(ending.size());
    }
  }
  return array;
}

/// Null if the array has no unit.
const Quantity* quantityOf(std::string_view array)
{
  const std::string name = '|' + std::string(keywordOf(array)) + '|';
  const auto* found = std::find_if(quantities.begin(), quantities.end(),
    [&](const Quantity& quantity) { return quantity.arrays.find(name) != std::string_view::npos; });
  return found == quantities.end() ? nullptr : found;
}

} // namespace

std::string unitOf(std::string_view array, std::string_view unitSystem, std::string_view lengthUnit)
{
  const Quantity* quantity = quantityOf(array);
  if (!quantity)
  {
    return {};
  }
  constexpr std::array<std::string_view, 7> systems{ "METRIC", "FIELD", "LAB", "PVT-M", "METRES",
    "FEET", "CM" };
  const auto& units = quantity->units;
  for (std::size_t system = 0; system < systems.size(); ++system)
  {
    if (systems[system] == (unitSystem.empty() ? lengthUnit : unitSystem))
    {
      return std::string(units[system % units.size()]);
    }
  }
  // Permeabilities are in the same unit everywhere.
  return std::string(units[0] == units[1] ? units[0] : "");
}

bool hasUnit(std::string_view array)
{
  return quantityOf(array) != nullptr;
}

} // namespace outcrop::reservoir
