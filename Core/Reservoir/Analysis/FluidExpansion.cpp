#include "Core/Reservoir/Analysis/FluidExpansion.h"

#include "Core/Common/Parallel.h"

#include <cmath>
#include <map>

namespace outcrop::reservoir
{
namespace
{

/// The first of the two neighbours that a value is interpolated or extrapolated from.
template <typename Item, typename Key>
std::size_t intervalOf(const std::vector<Item>& items, double value, const Key& key)
{
  return std::partition_point(items.begin() + 1, items.end() - 1,
           [&](const Item& item) { return key(item) < value; }) -
    items.begin() - 1;
}

/// Oil of one Rs at several pressures, or gas at one pressure with several Rv.
struct FluidBranch
{
  struct Node
  {
    double along;
    double expansion;
  };

  double across;
  /// The first is saturated until they are sorted.
  std::vector<Node> nodes;
  double saturated;

  double at(double along) const
  {
    if (nodes.size() == 1)
    {
      return nodes[0].expansion;
    }
    const Node* low = &nodes[intervalOf(nodes, along, [](const Node& node) { return node.along; })];
    return low->expansion +
      (low[1].expansion - low->expansion) * (along - low->along) / (low[1].along - low->along);
  }
};

class FluidTable
{
public:
  explicit FluidTable(const FluidTables& points, bool isLive)
    : first_(points.front())
    , isByPressure_(isLive && first_.substance == FluidPoint::Gas)
    , isSinglePoint_(points.size() == 1)
  {
    for (const FluidPoint& point : points)
    {
      const double across = isByPressure_ ? point.pressure : point.ratio;
      const double along = isByPressure_ ? point.ratio : point.pressure;
      if (branches_.empty() || branches_.back().across != across)
      {
        branches_.push_back({ across, {}, along });
      }
      branches_.back().nodes.push_back({ along, point.expansion });
    }
    // A branch that has only its saturated point takes the shape of the next.
    for (std::size_t index = branches_.size() - 1; index-- > 0;)
    {
      std::vector<FluidBranch::Node>& own = branches_[index].nodes;
      const std::vector<FluidBranch::Node>& next = branches_[index + 1].nodes;
      for (std::size_t node = own.size() == 1 ? 1 : next.size(); node < next.size(); ++node)
      {
        own.push_back({ own[0].along + next[node].along - next[0].along,
          own[0].expansion * next[node].expansion / next[0].expansion });
      }
    }
    for (FluidBranch& branch : branches_)
    {
      std::sort(branch.nodes.begin(), branch.nodes.end(),
        [](const auto& a, const auto& b) { return a.along < b.along; });
    }
  }

  double at(double pressure, double ratio) const
  {
    if (isSinglePoint_)
    {
      const double strain = first_.compressibility * (pressure - first_.pressure);
      return first_.expansion * (1 + strain + strain * strain / 2);
    }
    const double across = isByPressure_ ? pressure : ratio;
    const double along = isByPressure_ ? ratio : pressure;
    if (branches_.size() == 1)
    {
      return branches_[0].at(along);
    }
    const FluidBranch* low =
      &branches_[intervalOf(branches_, across, [](const FluidBranch& own) { return own.across; })];
    const double share = (across - low->across) / (low[1].across - low->across);
    // Between two branches it goes parallel to the line of saturation. For gas that fades towards
    // dry gas.
    double shift = low[1].saturated - low->saturated;
    if (const double most = low->saturated + share * shift; isByPressure_)
    {
      shift *= most > 0 ? along / most : 0;
    }
    return (1 - share) * low->at(along - share * shift) +
      share * low[1].at(along + (1 - share) * shift);
  }

private:
  FluidPoint first_;
  bool isByPressure_;
  bool isSinglePoint_;
  std::vector<FluidBranch> branches_;
};

} // namespace

bool dissolvesAnother(FluidPoint::Substance substance, const FluidTables& tables)
{
  return std::any_of(tables.begin(), tables.end(),
    [&](const FluidPoint& point) { return point.substance == substance && point.ratio != 0; });
}

std::optional<Buffer<float>> expansionOf(
  FluidPoint::Substance substance, const FluidTables& tables, const FluidState& state)
{
  const bool isLive = dissolvesAnother(substance, tables);
  std::map<double, FluidTables> points;
  for (const FluidPoint& point : tables)
  {
    if (point.substance == substance && std::isfinite(point.region + point.pressure + point.ratio))
    {
      points[point.region].push_back(point);
    }
  }
  if (points.empty() || (points.size() > 1 && !state.regions) || (isLive && !state.ratio))
  {
    return std::nullopt;
  }
  std::map<double, FluidTable> regions;
  for (const auto& [region, own] : points)
  {
    regions.emplace(region, FluidTable(own, isLive));
  }
  Buffer<float> expansions(state.cells);
  parallelFor(state.cells,
    [&](std::size_t cell)
    {
      // A region without a table has that of the one before.
      auto table =
        regions.size() > 1 ? regions.upper_bound(valueAt(*state.regions, cell)) : regions.begin();
      table = table == regions.begin() ? table : std::prev(table);
      expansions[cell] = static_cast<float>(
        table->second.at(valueAt(state.pressure, cell), isLive ? valueAt(*state.ratio, cell) : 0));
    });
  return expansions;
}

} // namespace outcrop::reservoir
