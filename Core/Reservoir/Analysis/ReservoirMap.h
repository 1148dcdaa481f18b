#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Geometry/Box.h"
#include "Core/Reservoir/Skin/HexCells.h"

namespace outcrop::reservoir
{

/// How the cells under a tile of a map give its value.
enum class MapRule
{
  SumPerArea,
  Sum,
  Mean,
  Minimum,
  Maximum,
  /// These are depths of the middles of cells' faces, and need no values.
  Top,
  Base
};

/// The cells' places as I, J and grid, and their corners.
struct MapExtent
{
  Box places;
  Box corners;
};

MapExtent mapExtentOf(const HexCells& cells, const Progress& progress);

struct MapTile
{
  /// Anticlockwise from above. Tiles that share a corner have the same number for it.
  std::array<std::size_t, 4> nodes;
  std::array<Vec3, 4> corners;
  int i;
  int j;
  double value;
};

/// A reservoir seen from above, on the grid's columns or on squares. A square gets of each cell the
/// share that it covers of the cell's outline, halfway up.
class ReservoirMap
{
public:
  /// With a spacing of 0 it has the grid's columns.
  ReservoirMap(const MapExtent& extent, double spacing, MapRule rule);

  /// Places the corners of a map of columns, which depend on the geometry alone. Cells that are NaN
  /// in `counted` are left out.
  void addPillars(const HexCells& cells, const Buffer<float>& counted, const Progress& progress);

  /// Each has a number for each cell. Cells whose weight is NaN are left out. A value that is NaN
  /// makes a sum for an area NaN, and is otherwise left out.
  void add(const HexCells& cells, const Buffer<float>& values, const Buffer<float>& weights,
    const Progress& progress);

  /// What has been added, for another map of the same extent to merge.
  struct Tally
  {
    double sum = 0;
    double weight = 0;
    double least = Box::huge;
    double most = -Box::huge;
    double cells = 0;
    /// Of the corners at the tile's first node: the sums of x and y, and their number.
    Vec3 node{};
  };
  const std::vector<Tally>& tallies() const { return tallies_; }
  void merge(const std::vector<Tally>& others);

  /// Those with cells under them, at the height of the highest corner.
  std::vector<MapTile> tiles() const;

private:
  /// Calls add(cell, place, tallies) on all threads.
  template <typename Add>
  void addEach(
    const HexCells& cells, const Buffer<float>& counted, const Progress& progress, const Add& add);
  std::size_t nodeOfColumn(Vec3i place) const;
  void addToSquares(const std::array<Vec3, 8>& corners, double value, double weight,
    std::vector<Tally>& tallies) const;
  void addShare(double value, double weight, double share, Tally& tally) const;
  double valueOf(const Tally& tally, double area) const;

  MapExtent extent_;
  double spacing_;
  MapRule rule_;
  /// Where the first node is: in space for squares, and as I and J for columns.
  Vec3 origin_;
  std::size_t nodesInRow_;
  std::vector<Tally> tallies_;
};

} // namespace outcrop::reservoir
