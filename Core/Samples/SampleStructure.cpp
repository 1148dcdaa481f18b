#include "Core/Samples/SampleStructure.h"

#include "Core/Samples/SampleField.h"

namespace outcrop::reservoir::sample
{
namespace
{

/// A normal fault along a grid line, as corner-point grids have them. The grid bends to follow it.
struct Fault
{
  bool acrossI;    ///< It lies at a constant u; otherwise at a constant v.
  double at;       ///< That constant.
  double dipSign;  ///< 1 if the side beyond it is the one thrown down, otherwise -1.
  double centre;   ///< Where along its length the throw is largest.
  double reach;    ///< From there to either tip.
  double maxThrow; ///< Metres.
};

// The second and third bound a graben across the crest.
constexpr std::array<Fault, 5> faults{ {
  { true, 0.25, -1, 0.42, 0.62, 58 },
  { true, 0.46875, 1, 0.55, 0.70, 66 },
  { true, 0.625, -1, 0.42, 0.55, 50 },
  { true, 0.8125, 1, 0.62, 0.50, 48 },
  { false, 0.71875, 1, 0.30, 0.34, 36 },
} };

constexpr double pillarTop = 1800;
constexpr double pillarBottom = 2400;

/// In metres, signed.
double distanceFrom(const Fault& fault, double u, double v)
{
  return fault.acrossI ? (u - fault.at) * fieldLength : (v - fault.at) * fieldWidth;
}

/// How far a fault lowers the layers at (u, v), on its near side and beyond it.
std::array<double, 2> drops(const Fault& fault, double u, double v)
{
  const double along = ((fault.acrossI ? v : u) - fault.centre) / fault.reach;
  const double slip = fault.maxThrow * square(std::max(0.0, 1 - square(along))) /
    (1 + square(distanceFrom(fault, u, v) / 750));
  // The hanging wall sinks more than the footwall rises.
  const double hangingWall = 0.65 * slip;
  const double footwall = -0.35 * slip;
  return fault.dipSign > 0 ? std::array{ footwall, hangingWall }
                           : std::array{ hangingWall, footwall };
}

Pillar pillarAt(double u, double v)
{
  const double x = (u - 0.5) * fieldLength + 170 * std::sin(5.2 * v + 2.6 * u) + 420 * (v - 0.5);
  const double y = (v - 0.5) * fieldWidth + 150 * std::sin(5.5 * u + 0.6);
  // Pillars lean with the nearest faults, which dip at about 50 degrees.
  double leanX = 0;
  double leanY = 0;
  for (const Fault& fault : faults)
  {
    (fault.acrossI ? leanX : leanY) +=
      0.85 * fault.dipSign * std::exp(-square(distanceFrom(fault, u, v) / 620));
  }
  const auto at = [&](double depth)
  {
    const double below = depth - 2060;
    return Vec3{ 463'000 + x + leanX * below, 6'785'000 + y + leanY * below, depth };
  };
  return { at(pillarTop), at(pillarBottom) };
}

Strata strataAt(double u, double v)
{
  const double x = 2 * u - 1;
  const double y = 2 * v - 1 - 0.12 * std::sin(2.8 * x);
  const double dome = std::exp(-1.15 * square(x + 0.04) - (y < 0 ? 1.35 : 1.05) * square(y));
  const double folds = 15 * std::sin(8.2 * x + 1.7 * y + 0.4) + 7 * std::sin(6.5 * y - 3.0 * x) +
    7 * noise(1, 9 * u, 6 * v) + 2 * noise(2, 23 * u, 15 * v);
  const double top = 2195 - 320 * dome + folds;

  // An unconformity cuts into the western crest, and the shale thins to nothing toward the east.
  const double eroded = 30 * smoothStep(1, 0, std::hypot((u - 0.34) / 0.21, (v - 0.47) / 0.33));
  const double shoreface = 40 + 7 * noise(3, 4 * u, 3 * v);
  const double shale = 24 * smoothStep(0.80, 0.36, u + 0.10 * noise(4, 3 * u, 4 * v));
  const double fluvial = 64 + 20 * u + 9 * noise(5, 5 * u, 3 * v);
  const double delta = 54 - 14 * v + 7 * noise(6, 4 * u, 4 * v);
  return { static_cast<float>(top), static_cast<float>(eroded),
    { static_cast<float>(shoreface), static_cast<float>(shale), static_cast<float>(fluvial),
      static_cast<float>(delta) } };
}

/// The fraction of each zone that lies above w.
std::array<float, 4> zonesPassed(double w)
{
  const auto passed = [w](double top, double base)
  { return static_cast<float>(std::clamp((w - top) / (base - top), 0.0, 1.0)); };
  return { passed(0, shorefaceBase), passed(shorefaceBase, shaleBase),
    passed(shaleBase, fluvialBase), passed(fluvialBase, 1) };
}

float depthIn(const Strata& strata, const std::array<float, 4>& passed)
{
  const float deposited = strata.thickness[0] * passed[0] + strata.thickness[1] * passed[1] +
    strata.thickness[2] * passed[2] + strata.thickness[3] * passed[3];
  return strata.top + std::max(deposited, strata.eroded);
}

bool isInField(double u, double v)
{
  const double x = std::abs(2 * u - 1);
  const double y = std::abs(2 * v - 1);
  const double ragged = 0.15 * noise(7, 7 * u, 5 * v) + 0.05 * noise(8, 19 * u, 13 * v);
  if (x * x * std::sqrt(x) + y * y * std::sqrt(y) > 0.88 + ragged)
  {
    return false;
  }
  // u, v and a radius in metres.
  constexpr std::array<Vec3, 3> holes{ { { 0.15, 0.63, 135 }, { 0.72, 0.22, 165 },
    { 0.56, 0.83, 110 } } };
  return std::none_of(holes.begin(), holes.end(),
    [&](Vec3 hole)
    {
      return square((u - hole.x) * fieldLength * 0.8) + square((v - hole.y) * fieldWidth) <
        square(hole.z * (1 + 2 * ragged));
    });
}

} // namespace

Vec3 position(double u, double v, double depth)
{
  const Pillar pillar = pillarAt(u, v);
  const Vec3 point =
    pillar.top + (pillar.bottom - pillar.top) * ((depth - pillarTop) / (pillarBottom - pillarTop));
  return { point.x, point.y, -depth };
}

double depthAt(double u, double v, double w)
{
  double depth = depthIn(strataAt(u, v), zonesPassed(w));
  for (const Fault& fault : faults)
  {
    depth += drops(fault, u, v)[distanceFrom(fault, u, v) > 0 ? 1 : 0];
  }
  return depth;
}

Structure::Structure(GridSize size, const Progress& progress)
  : size_(size)
  , strata_(size.pillars())
  , faultDrops_(4 * size.ni() * size.nj())
{
  const std::size_t ni = size.ni();
  const std::size_t nj = size.nj();
  parallelFor(
    size.pillars(),
    [&](std::size_t pillar)
    { strata_[pillar] = strataAt(edge(pillar % (ni + 1), ni), edge(pillar / (ni + 1), nj)); },
    progress.part(0, 0.5));

  // A corner is on the side of a fault that its cell is on, which moves each fault to the nearest
  // grid line. Elsewhere the corners on a pillar get the very same number, and merge.
  parallelFor(
    faultDrops_.size(),
    [&](std::size_t corner)
    {
      const std::size_t column = corner % (2 * ni);
      const std::size_t row = corner / (2 * ni);
      double drop = 0;
      for (const Fault& fault : faults)
      {
        const bool beyond = distanceFrom(fault, middle(column / 2, ni), middle(row / 2, nj)) > 0;
        drop += drops(fault, edge((column + 1) / 2, ni), edge((row + 1) / 2, nj))[beyond ? 1 : 0];
      }
      faultDrops_[corner] = static_cast<float>(drop);
    },
    progress.part(0.5, 1));
}

const Strata& Structure::strata(std::size_t column, std::size_t row) const
{
  return strata_[(row + 1) / 2 * (size_.ni() + 1) + (column + 1) / 2];
}

float Structure::cornerDepth(
  std::size_t column, std::size_t row, const std::array<float, 4>& passed) const
{
  return depthIn(strata(column, row), passed) + faultDrops_[row * 2 * size_.ni() + column];
}

CornerPointGeometry Structure::geometry() const
{
  CornerPointGeometry geometry;
  geometry.source = "Sample Reservoir";
  geometry.pillar = [ni = size_.ni(), nj = size_.nj()](std::size_t index)
  { return pillarAt(edge(index % (ni + 1), ni), edge(index / (ni + 1), nj)); };
  geometry.depths = [this](std::size_t surface, std::size_t first, std::size_t rows, float* depths)
  {
    const std::array<float, 4> passed = zonesPassed(edge((surface + 1) / 2, size_.nk()));
    for (std::size_t row = first; row < first + rows; ++row)
    {
      for (std::size_t column = 0; column < 2 * size_.ni(); ++column)
      {
        *depths++ = cornerDepth(column, row, passed);
      }
    }
  };
  return geometry;
}

ActiveCells Structure::findActiveCells(const Progress& progress) const
{
  const std::size_t ni = size_.ni();
  const std::size_t nj = size_.nj();
  Buffer<std::uint8_t> inField(ni * nj);
  parallelFor(
    inField.size(),
    [&](std::size_t column)
    { inField[column] = isInField(middle(column % ni, ni), middle(column / ni, nj)); },
    progress.part(0, 0.2));

  Buffer<std::uint8_t> flags(size_.cells());
  forEachGridRow(size_, progress.part(0.2, 1),
    [&](std::size_t j, std::size_t k)
    {
      const std::array<float, 4> top = zonesPassed(edge(k, size_.nk()));
      const std::array<float, 4> bottom = zonesPassed(edge(k + 1, size_.nk()));
      const auto isThick = [&](std::size_t column, std::size_t row)
      { return cornerDepth(column, row, bottom) > cornerDepth(column, row, top); };
      for (std::size_t i = 0; i < ni; ++i)
      {
        const bool active = inField[j * ni + i] != 0 &&
          (isThick(2 * i, 2 * j) || isThick(2 * i + 1, 2 * j) || isThick(2 * i, 2 * j + 1) ||
            isThick(2 * i + 1, 2 * j + 1));
        flags[(k * nj + j) * ni + i] = active ? 1 : 0;
      }
    });
  return { size_, std::move(flags) };
}

double Structure::cellDepth(std::size_t i, std::size_t j, std::size_t k) const
{
  const std::array<float, 4> passed = zonesPassed(middle(k, size_.nk()));
  return 0.5 * (cornerDepth(2 * i, 2 * j, passed) + cornerDepth(2 * i + 1, 2 * j + 1, passed));
}

} // namespace outcrop::reservoir::sample
