#pragma once

#include "Core/Geometry/Vec3.h"

#include <optional>
#include <string>
#include <vector>

namespace outcrop::wells
{

/// The values are public: they are those of the array WellType.
enum class WellType
{
  Producer = 0,
  Injector = 1
};

/// A value at each point of a well; NaN where it is undefined.
struct WellCurve
{
  std::string name;
  /// Codes, such as facies, between which there are no values.
  bool isDiscrete = false;
  std::vector<double> values;
};

/// A well, one branch of it, or any other polyline.
struct Well
{
  std::string name;
  /// From the top down, with z as minus the depth.
  std::vector<Vec3> path;
  /// At each point. It never falls.
  std::vector<double> measuredDepths;
  std::vector<WellCurve> curves;
  /// Known of simulation wells only.
  std::optional<WellType> type;
  bool isOpen = true;
  /// The measured depths are the simulator's own, rather than the length of the path.
  bool hasSegments = false;
  /// False for one of a later step. Those come last.
  bool isDrilled = true;

  /// Sets the measured depths to the length along the path, from `start` at its first point.
  void measure(double start);

  /// On the straight line between two points; beyond the ends, the nearer end.
  Vec3 pointAt(double measuredDepth) const;

  /// The points between two measured depths, with one added at each. Curves are left out.
  Well between(double from, double to) const;

  /// Drops each point that repeats the one before, and returns how many those were.
  std::size_t dropRepeatedPoints();
};

/// Gives `well` a curve that is sampled at rising `depths` of its own, and a point for each sample
/// within its ends.
void attachCurves(
  Well& well, const std::vector<double>& depths, const std::vector<WellCurve>& curves);

/// For comparing names: "Op_1" and "OP-1" are one well, but "1-11" and "11-1" are two.
std::string wellKey(const std::string& name);

/// Whether the keys are equal, or the name fits a pattern with * and ?, in any letter case.
bool isNamed(const std::string& name, const std::string& pattern);

} // namespace outcrop::wells
