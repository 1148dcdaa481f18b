// Corners can only merge on one pillar, so the grid is cut into bands of whole pillar rows that
// need nothing from each other. Each band streams its depths once, surface by surface, and numbers
// its points in order of first use, which keeps the points of neighbouring cells close in memory.

#include "Core/Reservoir/Grid/CornerPointMesh.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Reservoir/Grid/PointNumbering.h"

#include <array>
#include <vector>

namespace outcrop::reservoir
{
namespace
{

/// Enough to make reads long, few enough to keep a band's table in the cache.
constexpr std::size_t pillarsPerBand = 512;

/// Its depth says where on the pillar it is.
using PillarPoint = NumberedPoint<float>;
using LoosePoint = NumberedPoint<Vec3>;

template <typename Point>
class MeshBuilder
{
public:
  MeshBuilder(const CornerPointGeometry& geometry, const ActiveCells& active, double zPerDepth)
    : geometry_(geometry)
    , active_(active)
    , size_(active.size())
    , zPerDepth_(zPerDepth)
    , rowsPerBand_(std::max<std::size_t>(1, pillarsPerBand / (size_.ni() + 1)))
  {
    for (std::size_t row = 0; row <= size_.nj(); row += rowsPerBand_)
    {
      bands_.push_back({ row, std::min(row + rowsPerBand_, size_.nj() + 1), {}, 0 });
    }
  }

  CornerPointMesh build(const Progress& progress)
  {
    // The corners, about one point, and what a caller adds: offset, type, I, J and K.
    constexpr std::uint64_t bytesPerCell = 32 + 32 + 17;
    requireMemory(bytesPerCell * active_.count(),
      text(geometry_.source, ": a grid of ", grouped(active_.count()), " active cells"));

    mesh_.corners = Buffer<std::int32_t>(8 * active_.count());
    parallelTasks(
      bands_.size(), [this](std::size_t band) { numberPoints(bands_[band]); },
      progress.part(0.0, 0.7));

    std::size_t points = 0;
    for (Band& band : bands_)
    {
      band.firstPoint = points;
      points += band.points.size();
    }
    mesh_.coordinates = Buffer<double>(3 * points);
    parallelTasks(
      bands_.size(), [this](std::size_t band) { placePoints(bands_[band]); },
      progress.part(0.7, 0.85));

    forEachGridRow(
      size_, progress.part(0.85, 0.95), [this](std::size_t j, std::size_t k) { joinBands(j, k); });
    mesh_.isTurned = isInsideOut();
    if (mesh_.isTurned)
    {
      turnCellsOver(progress.part(0.95, 1.0));
    }
    return std::move(mesh_);
  }

private:
  static constexpr bool hasPillars = std::is_same_v<Point, PillarPoint>;

  struct Band
  {
    std::size_t firstRow = 0; ///< Rows of pillars.
    std::size_t endRow = 0;
    std::vector<Point> points;
    std::size_t firstPoint = 0;
  };

  /// Of the rows of cells that have corners in these rows of depths.
  std::size_t cellsIn(std::size_t firstRow, std::size_t endRow, std::size_t k) const
  {
    return active_.countBefore(k * size_.nj() + (endRow + 1) / 2) -
      active_.countBefore(k * size_.nj() + firstRow / 2);
  }

  /// Finds the band's points, and gives the corners on its pillars their numbers within the band.
  void numberPoints(Band& band)
  {
    const std::size_t ni = size_.ni();
    // Pillar row j carries the depth rows 2j - 1 and 2j.
    const std::size_t firstRow = band.firstRow == 0 ? 0 : 2 * band.firstRow - 1;
    const std::size_t endRow = std::min(2 * band.endRow - 1, 2 * size_.nj());
    const std::size_t rows = band.endRow - band.firstRow;
    std::size_t cells = 0;
    for (std::size_t k = 0; k < size_.nk(); ++k)
    {
      cells += cellsIn(firstRow, endRow, k);
    }
    if (cells == 0)
    {
      return;
    }
    PointNumbering<Point> numbering(rows * (ni + 1), (cells / (rows + 1) + 2 * (ni + 1)) * rows);
    Buffer<float> depths((endRow - firstRow) * 2 * ni);

    for (std::size_t surface = 0; surface < 2 * size_.nk(); ++surface)
    {
      const std::size_t k = surface / 2;
      if (hasPillars && cellsIn(firstRow, endRow, k) > 0)
      {
        geometry_.depths(surface, firstRow, endRow - firstRow, depths.data());
      }
      for (std::size_t row = firstRow; row < endRow; ++row)
      {
        const float* rowDepths = &depths[(row - firstRow) * 2 * ni];
        const std::size_t firstPillar = ((row + 1) / 2 - band.firstRow) * (ni + 1);
        const auto number = [&](std::size_t i, std::size_t side)
        {
          decltype(Point::place) place{};
          if constexpr (hasPillars)
          {
            place = rowDepths[2 * i + side];
          }
          else
          {
            place = geometry_.corner((k * size_.nj() + row / 2) * ni + i,
              static_cast<int>(side + 2 * (row % 2) + 4 * (surface % 2)));
          }
          const std::int32_t found = numbering.number(firstPillar + i + side, place);
          if (found < 0)
          {
            refuseCorner(i, row / 2, k);
          }
          return found;
        };
        // VTK goes round a face: 0 and 1 on the low-J side, then 2 and 3 back along the other.
        const std::size_t lowCorner = 4 * (surface % 2) + 3 * (row % 2);
        const std::size_t highCorner = 4 * (surface % 2) + 1 + row % 2;
        active_.forEachInRow(row / 2, k,
          [&](std::size_t i, std::size_t cell)
          {
            mesh_.corners[8 * cell + lowCorner] = number(i, 0);
            mesh_.corners[8 * cell + highCorner] = number(i, 1);
          });
      }
    }
    band.points = numbering.takePoints();
  }

  void placePoints(Band& band)
  {
    const std::size_t firstPillar = band.firstRow * (size_.ni() + 1);
    // The top and the slope of each pillar.
    std::vector<std::pair<Vec3, Vec3>> lines(
      hasPillars && !band.points.empty() ? (band.endRow - band.firstRow) * (size_.ni() + 1) : 0);
    for (std::size_t index = 0; index < lines.size(); ++index)
    {
      const Pillar pillar = geometry_.pillar(firstPillar + index);
      lines[index] = { pillar.top, pillar.slope() };
    }

    double* xyz = mesh_.coordinates.data() + 3 * band.firstPoint;
    for (const Point point : band.points)
    {
      Vec3 position{};
      if constexpr (hasPillars)
      {
        const auto& [top, slope] = lines[point.pillar];
        const double below = point.place - top.z;
        position = below == 0 ? top : top + slope * below;
        if (!isFinite(position))
        {
          refusePillar(firstPillar + point.pillar);
        }
        position.z = point.place;
      }
      else
      {
        position = point.place;
      }
      *xyz++ = position.x;
      *xyz++ = position.y;
      *xyz++ = 0.0 + zPerDepth_ * position.z;
    }
    band.points = std::vector<Point>();
  }

  /// Turns the point numbers of one row of cells from those of their bands into the mesh's.
  void joinBands(std::size_t j, std::size_t k)
  {
    const auto low = static_cast<std::int32_t>(bands_[j / rowsPerBand_].firstPoint);
    const auto high = static_cast<std::int32_t>(bands_[(j + 1) / rowsPerBand_].firstPoint);
    const std::array<std::int32_t, 8> shift{ low, low, high, high, low, low, high, high };
    active_.forEachInRow(j, k,
      [&](std::size_t, std::size_t cell)
      {
        for (std::size_t corner = 0; corner < 8; ++corner)
        {
          mesh_.corners[8 * cell + corner] += shift[corner];
        }
      });
  }

  /// Handedness is measured, since GDORIENT is often absent and MAPAXES can mirror the grid.
  bool isInsideOut() const
  {
    constexpr std::size_t samples = 10'000;
    const std::size_t cells = active_.count();
    for (const std::size_t stride : { cells / samples + 1, std::size_t{ 1 } })
    {
      double sum = 0;
      for (std::size_t cell = 0; cell < cells; cell += stride)
      {
        const auto [alongI, alongJ, alongK] = mesh_.edges(cell);
        sum += dot(cross(alongI, alongJ), alongK);
      }
      if (sum != 0 || cells == 0)
      {
        return sum < 0;
      }
    }
    throw Error(geometry_.source +
      ": the active cells have no volume. Either the pillars in COORD coincide, or ZCORN gives "
      "the layers no thickness.");
  }

  void turnCellsOver(const Progress& progress)
  {
    forEachGridRow(size_, progress,
      [this](std::size_t j, std::size_t k)
      {
        active_.forEachInRow(j, k,
          [this](std::size_t, std::size_t cell)
          {
            std::int32_t* corners = &mesh_.corners[8 * cell];
            std::swap_ranges(corners, corners + 4, corners + 4);
          });
      });
  }

  [[noreturn]] void refuseCorner(std::size_t i, std::size_t j, std::size_t k) const
  {
    throw Error(
      text(geometry_.source, hasPillars ? ": ZCORN" : ": the file", " gives the active cell (",
        i + 1, ", ", j + 1, ", ", k + 1, hasPillars ? ") a depth" : ") a coordinate",
        " that is not a finite number. Export the grid again."));
  }

  [[noreturn]] void refusePillar(std::size_t index) const
  {
    const Pillar pillar = geometry_.pillar(index);
    throw Error(text(geometry_.source, ": in COORD, pillar (", index % (size_.ni() + 1) + 1, ", ",
      index / (size_.ni() + 1) + 1, ") of an active cell ",
      isFinite(pillar.top) && isFinite(pillar.bottom)
        ? "is horizontal, so the cell's corners cannot lie on it"
        : "has a coordinate that is not a finite number",
      ". Export the grid again."));
  }

  const CornerPointGeometry& geometry_;
  const ActiveCells& active_;
  GridSize size_;
  double zPerDepth_;
  std::size_t rowsPerBand_;
  std::vector<Band> bands_;
  CornerPointMesh mesh_;
};

} // namespace

std::array<Vec3, 3> CornerPointMesh::edges(std::size_t cell) const
{
  std::array<Vec3, 8> p{};
  for (std::size_t corner = 0; corner < 8; ++corner)
  {
    p[corner] = point(corners[8 * cell + corner]);
  }
  return { (p[1] - p[0]) + (p[2] - p[3]) + (p[5] - p[4]) + (p[6] - p[7]),
    (p[3] - p[0]) + (p[2] - p[1]) + (p[7] - p[4]) + (p[6] - p[5]),
    (p[4] - p[0]) + (p[5] - p[1]) + (p[6] - p[2]) + (p[7] - p[3]) };
}

CornerPointMesh buildCornerPointMesh(const CornerPointGeometry& geometry, const ActiveCells& active,
  const Progress& progress, double zPerDepth)
{
  return geometry.corner ? MeshBuilder<LoosePoint>(geometry, active, zPerDepth).build(progress)
                         : MeshBuilder<PillarPoint>(geometry, active, zPerDepth).build(progress);
}

} // namespace outcrop::reservoir
