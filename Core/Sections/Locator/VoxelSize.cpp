#include "Core/Sections/Locator/VoxelSize.h"

#include "Core/Sections/Locator/SearchGrid.h"
#include "Core/Sections/Locator/VoxelGrid.h"

namespace outcrop::sections
{
namespace
{

/// More entries for a piece make lists shorter and frames faster, but the first frame slower.
/// Small meshes can afford many, unless each cell has dozens of pieces, as a polyhedron does.
double entriesPerPiece(std::size_t pieces, double cellsPerPiece)
{
  return std::clamp(std::min(3e6 / static_cast<double>(pieces), 700 * cellsPerPiece), 7.0, 40.0);
}

/// The pieces round a section fill about one part in this many of a block.
constexpr double sheetShare = 4;

/// How many voxels a piece reaches into on average, by Steiner's formula for a convex body.
double voxelsReached(double scale, double fill)
{
  return 1 + (3 + (3 * std::cbrt(fill) + fill / scale) / scale) / scale;
}

Vec3 geometricMeanSize(const std::vector<Boxf>& boxes)
{
  Vec3f sum{ 0, 0, 0 };
  for (const Boxf& box : boxes)
  {
    const Vec3f size = box.size();
    sum += Vec3f{ std::log2(size.x), std::log2(size.y), std::log2(size.z) };
  }
  const Vec3 mean = sum.as<double>() / static_cast<double>(boxes.size());
  return { std::exp2(mean.x), std::exp2(mean.y), std::exp2(mean.z) };
}

double meanVoxelsUnder(const std::vector<Boxf>& boxes, const VoxelGrid& grid)
{
  std::size_t voxels = 0;
  for (const Boxf& box : boxes)
  {
    voxels += product(grid.voxelAt(box.high) - grid.voxelAt(box.low) + Vec3i{ 1, 1, 1 });
  }
  return static_cast<double>(voxels) / static_cast<double>(boxes.size());
}

} // namespace

Vec3i limitCounts(Vec3 wanted, double most, int mostAcross)
{
  const Vec3 one{ 1, 1, 1 };
  wanted = max(wanted, one);
  while (wanted.x * wanted.y * wanted.z > std::max(most, 1.0))
  {
    wanted = max(wanted * 0.95, one);
  }
  return min(wanted + one / 2, one * mostAcross).as<int>();
}

VoxelSize::VoxelSize(const VolumeMesh& mesh, const PieceSet& set, double part)
  : part_(part)
{
  const std::size_t tries = std::min<std::size_t>(mesh.pieces.size(), 4096);
  double volumes = 0;
  double fills = 0;
  double cells = 0;
  Boxf sizes;
  for (std::size_t index = 0; index < tries; ++index)
  {
    const std::size_t piece = samplePlace(index, tries, mesh.pieces.size());
    cells += piece == 0 || mesh.pieces[piece - 1].cell != mesh.pieces[piece].cell ? 1 : 0;
    const PieceCorners corners = set.cornersOf(mesh.pieces[piece]);
    const double volume = volumeOf(corners);
    if (volume > 0)
    {
      const Vec3f size = sample_.emplace_back(corners.bounds()).size();
      sizes.add(size);
      volumes += volume;
      fills += volume / size.x / size.y / size.z;
    }
  }
  if (sample_.empty())
  {
    sample_.push_back({ Lattice::box().low.as<float>(), Lattice::box().high.as<float>() });
    fills = 1;
  }
  const double share = static_cast<double>(mesh.pieces.size()) / std::max<double>(tries, 1);
  count_ = static_cast<std::size_t>(share * static_cast<double>(sample_.size())) + 1;
  fill_ = fills / static_cast<double>(sample_.size());
  isEven_ = volumes * share > 0.7 * std::pow(2 * Lattice::reach, 3) &&
    largest(sizes.high / sizes.low) < 1.5;

  scale_ = 0.1;
  const double entries = part < 1 ? 7 : entriesPerPiece(count_, cells / std::max<double>(tries, 1));
  // A curved cell's shape and values take most of the memory that it may have.
  while (voxelsReached(scale_, fill_) > std::min(entries, mesh.elements.size() > 0 ? 18.0 : 40.0))
  {
    scale_ *= 1.02;
  }
  const double usualList = voxelsReached(scale_, fill_) * std::pow(scale_, 3) / fill_;
  crowded_ = static_cast<std::size_t>(std::clamp(2 * usualList, 16.0, 96.0));
}

Vec3i VoxelSize::splitLattice() const
{
  // As for the whole mesh, so that the blocks that a section meets need no further split.
  return split(Lattice::box(), sample_,
    static_cast<std::size_t>(
      static_cast<double>(count_) / std::clamp(sheetShare * part_, 1e-3, 1.0)));
}

Vec3i VoxelSize::split(const Box& box, const std::vector<Boxf>& sample, std::size_t count) const
{
  // Voxels below the lattice's own precision would tell no pieces apart.
  const Vec3 wanted = box.size() / max(geometricMeanSize(sample) * scale_, Vec3{ 16, 16, 16 });
  // Small pieces in a corner of the box must not fill the rest of it with voxels, nor may large
  // ones among them be entered in thousands of lists.
  double most = 2 * static_cast<double>(count) * std::max(fill_, 0.1) / std::pow(scale_, 3) *
    (part_ < 1 ? sheetShare : 1);
  const double mostEntries = 2 * std::pow(1 + 1 / scale_, 3);
  for (;;)
  {
    const Vec3i counts = limitCounts(wanted, most, 1 << 16);
    if (meanVoxelsUnder(sample, VoxelGrid(box, counts)) <= mostEntries)
    {
      return counts;
    }
    most = std::min(most, static_cast<double>(product(counts))) / 1.5;
  }
}

} // namespace outcrop::sections
