#include "Core/Wells/Well.h"

#include "Core/Common/Text.h"

#include <fnmatch.h>
#include <iterator>

namespace outcrop::wells
{
namespace
{

/// A place among rising depths: at `index`, or a share of the way to the next.
struct Place
{
  std::size_t index;
  double share;
};

Place placeOf(const std::vector<double>& depths, double depth)
{
  const auto after = std::upper_bound(depths.begin(), depths.end(), depth);
  if (after == depths.begin() || after == depths.end())
  {
    return { after == depths.begin() ? 0 : depths.size() - 1, 0 };
  }
  return { static_cast<std::size_t>(after - depths.begin()) - 1,
    (depth - after[-1]) / (after[0] - after[-1]) };
}

WellCurve resampled(
  const WellCurve& curve, const std::vector<double>& from, const std::vector<double>& to)
{
  WellCurve result{ curve.name, curve.isDiscrete, {} };
  for (const double depth : to)
  {
    const auto [index, share] = placeOf(from, depth);
    double value = depth < from.front() || depth > from.back() ? NAN : curve.values[index];
    if (share > 0 && !curve.isDiscrete)
    {
      value += share * (curve.values[index + 1] - value);
    }
    result.values.push_back(value);
  }
  return result;
}

} // namespace

void Well::measure(double start)
{
  measuredDepths.assign(path.size(), start);
  for (std::size_t point = 1; point < path.size(); ++point)
  {
    measuredDepths[point] = measuredDepths[point - 1] + length(path[point] - path[point - 1]);
  }
}

Vec3 Well::pointAt(double measuredDepth) const
{
  const auto [index, share] = placeOf(measuredDepths, measuredDepth);
  return share > 0 ? path[index] + (path[index + 1] - path[index]) * share : path[index];
}

Well Well::between(double from, double to) const
{
  Well part{ name, { pointAt(from) }, { from }, {}, type, isOpen };
  for (std::size_t point = 0; point < path.size(); ++point)
  {
    if (measuredDepths[point] > from && measuredDepths[point] < to)
    {
      part.path.push_back(path[point]);
      part.measuredDepths.push_back(measuredDepths[point]);
    }
  }
  part.path.push_back(pointAt(to));
  part.measuredDepths.push_back(to);
  return part;
}

std::size_t Well::dropRepeatedPoints()
{
  const std::size_t before = path.size();
  std::size_t kept = 0;
  for (std::size_t point = 0; point < before; ++point)
  {
    if (kept == 0 || path[point] != path[kept - 1])
    {
      path[kept] = path[point];
      measuredDepths[kept] = measuredDepths[point];
      for (WellCurve& curve : curves)
      {
        curve.values[kept] = curve.values[point];
      }
      ++kept;
    }
  }
  path.resize(kept);
  measuredDepths.resize(kept);
  for (WellCurve& curve : curves)
  {
    curve.values.resize(kept);
  }
  return before - kept;
}

void attachCurves(
  Well& well, const std::vector<double>& depths, const std::vector<WellCurve>& curves)
{
  const std::vector<double>& own = well.measuredDepths;
  std::vector<double> merged;
  std::set_union(own.begin(), own.end(),
    std::lower_bound(depths.begin(), depths.end(), own.front()),
    std::upper_bound(depths.begin(), depths.end(), own.back()), std::back_inserter(merged));
  // Depths that differ by rounding alone would give two points in one place.
  merged.erase(
    std::unique(merged.begin(), merged.end(), [](double a, double b) { return b - a < 1e-7; }),
    merged.end());

  Well result{ well.name, {}, merged, {}, well.type, well.isOpen };
  for (const double depth : merged)
  {
    result.path.push_back(well.pointAt(depth));
  }
  for (const WellCurve& curve : well.curves)
  {
    result.curves.push_back(resampled(curve, own, merged));
  }
  for (const WellCurve& curve : curves)
  {
    const WellCurve added = resampled(curve, depths, merged);
    const auto earlier = std::find_if(result.curves.begin(), result.curves.end(),
      [&](const WellCurve& other) { return other.name == curve.name; });
    if (earlier == result.curves.end())
    {
      result.curves.push_back(added);
      continue;
    }
    // Another run of the same tool.
    std::transform(added.values.begin(), added.values.end(), earlier->values.begin(),
      earlier->values.begin(), [](double now, double old) { return std::isnan(now) ? old : now; });
  }
  well = std::move(result);
}

std::string wellKey(const std::string& name)
{
  const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
  std::string key;
  bool isAfterGap = false;
  for (const char letter : upperCase(name))
  {
    const bool isGap = std::string_view(" _-/.").find(letter) != std::string_view::npos;
    if (!isGap)
    {
      key += isAfterGap && !key.empty() && isDigit(key.back()) && isDigit(letter) ? "-" : "";
      key += letter;
    }
    isAfterGap = isGap;
  }
  return key;
}

bool isNamed(const std::string& name, const std::string& pattern)
{
  return wellKey(pattern) == wellKey(name) ||
    fnmatch(pattern.c_str(), name.c_str(), FNM_CASEFOLD | FNM_NOESCAPE) == 0;
}

} // namespace outcrop::wells
