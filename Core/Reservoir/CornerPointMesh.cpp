// Corners can only merge on one pillar, so the grid is cut into bands of whole pillar rows that
// need nothing from each other. Each band streams its depths once, surface by surface, and numbers
// its points in order of first use, which keeps the points of neighbouring cells close in memory.

#include "Core/Reservoir/CornerPointMesh.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"

#include <array>
#include <cstring>
#include <limits>
#include <vector>

namespace outcrop
{
namespace
{

/// Enough to make reads long, few enough to keep a band's table in the cache.
constexpr std::size_t pillarsPerBand = 512;

struct PillarPoint
{
  std::uint32_t pillar; ///< Counted within the band.
  float depth;
};

/// Numbers the distinct points of one band.
class PointNumbering
{
public:
  PointNumbering(std::size_t pillars, std::size_t expectedPoints)
    : latest_(pillars, { std::numeric_limits<float>::quiet_NaN(), 0 })
  {
    points_.reserve(expectedPoints);
    rehash(expectedPoints);
  }

  std::int32_t number(std::size_t pillar, float depth)
  {
    // Away from faults, seven of the eight corners at a point end here.
    Latest& latest = latest_[pillar];
    if (latest.depth != depth)
    {
      // Adding zero turns -0 into 0, which must hash alike.
      latest = { depth, findOrAdd({ static_cast<std::uint32_t>(pillar), depth + 0.0F }) };
    }
    return latest.number;
  }

  std::vector<PillarPoint> takePoints() { return std::move(points_); }

private:
  static constexpr std::int32_t vacant = -1;

  struct Latest
  {
    float depth;
    std::int32_t number;
  };

  std::int32_t& slot(PillarPoint point)
  {
    std::uint64_t key = 0;
    std::memcpy(&key, &point, sizeof key);
    key *= 0x9E3779B97F4A7C15U;
    std::size_t at = ((key ^ (key >> 32)) * 0x9E3779B97F4A7C15U) >> (64 - slotBits_);
    while (slots_[at] != vacant &&
      (points_[slots_[at]].pillar != point.pillar || points_[slots_[at]].depth != point.depth))
    {
      at = (at + 1) & (slots_.size() - 1);
    }
    return slots_[at];
  }

  std::int32_t findOrAdd(PillarPoint point)
  {
    if (2 * points_.size() >= slots_.size())
    {
      rehash(2 * points_.size());
    }
    std::int32_t& found = slot(point);
    if (found == vacant)
    {
      found = static_cast<std::int32_t>(points_.size());
      points_.push_back(point);
    }
    return found;
  }

  void rehash(std::size_t capacity)
  {
    while ((std::size_t{ 1 } << slotBits_) < 2 * capacity)
    {
      ++slotBits_;
    }
    slots_.assign(std::size_t{ 1 } << slotBits_, vacant);
    for (std::size_t index = 0; index < points_.size(); ++index)
    {
      slot(points_[index]) = static_cast<std::int32_t>(index);
    }
  }

  std::vector<Latest> latest_;
  std::vector<PillarPoint> points_;
  std::vector<std::int32_t> slots_;
  int slotBits_ = 4;
};

struct Band
{
  std::size_t firstRow = 0; ///< Rows of pillars.
  std::size_t endRow = 0;
  std::vector<PillarPoint> points;
  std::size_t firstPoint = 0;
};

/// The signed volume spanned by the mean I, J and K edges, up to a positive factor.
double orientedSize(const CornerPointMesh& mesh, std::size_t cell)
{
  std::array<Vec3, 8> p{};
  for (std::size_t corner = 0; corner < 8; ++corner)
  {
    const double* xyz =
      &mesh.coordinates[3 * static_cast<std::size_t>(mesh.corners[8 * cell + corner])];
    p[corner] = { xyz[0], xyz[1], xyz[2] };
  }
  const Vec3 alongI = (p[1] - p[0]) + (p[2] - p[3]) + (p[5] - p[4]) + (p[6] - p[7]);
  const Vec3 alongJ = (p[3] - p[0]) + (p[2] - p[1]) + (p[7] - p[4]) + (p[6] - p[5]);
  const Vec3 alongK = (p[4] - p[0]) + (p[5] - p[1]) + (p[6] - p[2]) + (p[7] - p[3]);
  return dot(cross(alongI, alongJ), alongK);
}

class MeshBuilder
{
public:
  MeshBuilder(const CornerPointGeometry& geometry, const ActiveCells& active)
    : geometry_(geometry)
    , active_(active)
    , size_(active.size())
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
    if (isInsideOut())
    {
      turnCellsOver(progress.part(0.95, 1.0));
    }
    return std::move(mesh_);
  }

private:
  /// Finds the band's points, and gives the corners on its pillars their numbers within the band.
  void numberPoints(Band& band)
  {
    const std::size_t ni = size_.ni();
    // Pillar row j carries the depth rows 2j - 1 and 2j.
    const std::size_t firstRow = band.firstRow == 0 ? 0 : 2 * band.firstRow - 1;
    const std::size_t endRow = std::min(2 * band.endRow - 1, 2 * size_.nj());
    const std::size_t pillars = (band.endRow - band.firstRow) * (ni + 1);
    const std::size_t activeLayers = active_.count() / (ni * size_.nj());
    PointNumbering numbering(pillars, pillars * (activeLayers + 2));
    Buffer<float> depths((endRow - firstRow) * 2 * ni);

    for (std::size_t surface = 0; surface < 2 * size_.nk(); ++surface)
    {
      geometry_.depths(surface, firstRow, endRow - firstRow, depths.data());
      for (std::size_t row = firstRow; row < endRow; ++row)
      {
        const float* rowDepths = &depths[(row - firstRow) * 2 * ni];
        const std::size_t firstPillar = ((row + 1) / 2 - band.firstRow) * (ni + 1);
        // VTK goes round a face: 0 and 1 on the low-J side, then 2 and 3 back along the other.
        const std::size_t lowCorner = 4 * (surface % 2) + 3 * (row % 2);
        const std::size_t highCorner = 4 * (surface % 2) + 1 + row % 2;
        active_.forEachInRow(row / 2, surface / 2,
          [&](std::size_t i, std::size_t cell)
          {
            const float low = rowDepths[2 * i];
            const float high = rowDepths[2 * i + 1];
            if (!std::isfinite(low) || !std::isfinite(high))
            {
              refuseDepth(i, row / 2, surface / 2);
            }
            mesh_.corners[8 * cell + lowCorner] = numbering.number(firstPillar + i, low);
            mesh_.corners[8 * cell + highCorner] = numbering.number(firstPillar + i + 1, high);
          });
      }
    }
    band.points = numbering.takePoints();
  }

  void placePoints(Band& band)
  {
    struct Line
    {
      Vec3 top;
      Vec3 slope; ///< Per unit of depth.
    };
    const std::size_t firstPillar = band.firstRow * (size_.ni() + 1);
    std::vector<Line> lines((band.endRow - band.firstRow) * (size_.ni() + 1));
    for (std::size_t index = 0; index < lines.size(); ++index)
    {
      const Pillar pillar = geometry_.pillar(firstPillar + index);
      const Vec3 along = pillar.bottom - pillar.top;
      // By convention, a pillar given as a single point is vertical.
      lines[index] = { pillar.top, along == Vec3{ 0, 0, 0 } ? along : along / along.z };
    }

    double* xyz = mesh_.coordinates.data() + 3 * band.firstPoint;
    for (const PillarPoint point : band.points)
    {
      const Line& line = lines[point.pillar];
      const double below = point.depth - line.top.z;
      const Vec3 position = below == 0 ? line.top : line.top + line.slope * below;
      if (!isFinite(position))
      {
        refusePillar(firstPillar + point.pillar);
      }
      *xyz++ = position.x;
      *xyz++ = position.y;
      *xyz++ = 0.0 - point.depth;
    }
    band.points = std::vector<PillarPoint>();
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
        sum += orientedSize(mesh_, cell);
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

  [[noreturn]] void refuseDepth(std::size_t i, std::size_t j, std::size_t k) const
  {
    throw Error(text(geometry_.source, ": ZCORN gives the active cell (", i + 1, ", ", j + 1, ", ",
      k + 1, ") a depth that is not a finite number. Export the grid again."));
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
  std::size_t rowsPerBand_;
  std::vector<Band> bands_;
  CornerPointMesh mesh_;
};

} // namespace

std::array<Vec3, 8> cellCorners(
  const CornerPointGeometry& geometry, const GridSize& size, Vec3i cell)
{
  const auto [i, j, k] = cell.as<std::size_t>();
  std::array<Vec3, 8> corners{};
  std::vector<float> depths(4 * size.ni());
  for (std::size_t corner = 0; corner < 8; ++corner)
  {
    if (corner % 4 == 0)
    {
      geometry.depths(2 * k + corner / 4, 2 * j, 2, depths.data());
    }
    const std::size_t row = corner / 2 % 2;
    const double depth = depths[2 * (row * size.ni() + i) + corner % 2];
    const Pillar pillar = geometry.pillar((j + row) * (size.ni() + 1) + i + corner % 2);
    const Vec3 along = pillar.bottom - pillar.top;
    corners[corner] = pillar.top + along * (along.z != 0 ? (depth - pillar.top.z) / along.z : 0);
    corners[corner].z = 0 - depth;
  }
  return corners;
}

CornerPointMesh buildCornerPointMesh(
  const CornerPointGeometry& geometry, const ActiveCells& active, const Progress& progress)
{
  return MeshBuilder(geometry, active).build(progress);
}

} // namespace outcrop
