#include "Core/Reservoir/Skin/Stitching.h"

#include "Core/Common/Parallel.h"

#include <cstring>

namespace outcrop::reservoir
{
namespace
{

/// A set of positions with one bit for each hash. A collision adds a vertex, but on both sides of
/// an edge alike, so it opens no crack.
class CornerSet
{
public:
  CornerSet(const Skin& skin, std::size_t plates)
    : vertices_(skin.vertices.data())
  {
    while (bits_ < 30 && std::size_t{ 1 } << bits_ < 256 * plates)
    {
      ++bits_;
    }
    words_.resize(std::size_t{ 1 } << (bits_ - 6));
  }

  void add(std::uint32_t vertex)
  {
    if (!holds(vertex))
    {
      const std::uint64_t slot = slotOf(vertex);
      __atomic_fetch_or(&words_[slot / 64], std::uint64_t{ 1 } << slot % 64, __ATOMIC_RELAXED);
    }
  }

  bool holds(std::uint32_t vertex) const
  {
    const std::uint64_t slot = slotOf(vertex);
    return (__atomic_load_n(&words_[slot / 64], __ATOMIC_RELAXED) >> slot % 64 & 1) != 0;
  }

private:
  std::uint64_t slotOf(std::uint32_t vertex) const
  {
    // Adding 0 turns -0 into 0.
    const Vec3f position = vertices_[vertex].position + Vec3f{ 0, 0, 0 };
    std::array<std::uint32_t, 3> parts{};
    std::memcpy(parts.data(), &position, sizeof(parts));
    const std::uint64_t sum = parts[0] * 0x9E3779B97F4A7C15U + parts[1] * 0xC2B2AE3D27D4EB4FU +
      parts[2] * 0x165667B19E3779F9U;
    return (sum ^ sum >> 29) * 0xBF58476D1CE4E5B9U >> (64 - bits_);
  }

  const SkinVertex* vertices_;
  int bits_ = 12;
  std::vector<std::uint64_t> words_;
};

/// The vertices in use along one side of a plate, by their steps from its start, both ends
/// included.
struct Side
{
  std::uint32_t start;
  int stride;
  int count = 0;
  std::array<std::uint8_t, blockSide + 1> steps;

  Side(std::uint32_t from, int step, int length, const CornerSet& corners)
    : start(from)
    , stride(step)
  {
    steps[count++] = 0;
    for (int along = 1; along < length; ++along)
    {
      steps[count] = static_cast<std::uint8_t>(along);
      count += corners.holds(from + along * step) ? 1 : 0;
    }
    steps[count++] = static_cast<std::uint8_t>(length);
  }

  std::uint32_t operator[](int index) const { return start + steps[index] * stride; }
};

class Triangulator
{
public:
  explicit Triangulator(const CornerSet& corners)
    : corners_(corners)
  {
  }

  Buffer<std::uint32_t> indices;

  void add(const Plate& plate)
  {
    const Side bottom(plate.first, 1, plate.width, corners_);
    const Side top(plate.vertex(0, plate.height), 1, plate.width, corners_);
    const Side left(plate.first, plate.stride, plate.height, corners_);
    const Side right(plate.vertex(plate.width, 0), plate.stride, plate.height, corners_);
    if (left.count + right.count == 4)
    {
      zip(bottom, top, plate.isMirrored, plate.hasOtherDiagonal);
    }
    else if (bottom.count + top.count == 4)
    {
      zip(left, right, !plate.isMirrored, plate.hasOtherDiagonal);
    }
    else
    {
      const std::uint32_t centre = plate.vertex(plate.width / 2, plate.height / 2);
      fan(centre, bottom, plate.isMirrored);
      fan(centre, right, plate.isMirrored);
      fan(centre, top, !plate.isMirrored);
      fan(centre, left, !plate.isMirrored);
    }
  }

private:
  void addTriangle(std::uint32_t a, std::uint32_t b, std::uint32_t c, bool isMirrored)
  {
    indices.push_back(a);
    indices.push_back(isMirrored ? c : b);
    indices.push_back(isMirrored ? b : c);
  }

  /// Between two opposite sides, always on to the nearer vertex.
  void zip(const Side& near, const Side& far, bool isMirrored, bool nearFirst)
  {
    for (int a = 0, b = 0; a + 1 < near.count || b + 1 < far.count;)
    {
      const bool alongNear = b + 1 == far.count ||
        (a + 1 < near.count && near.steps[a + 1] < far.steps[b + 1] + (nearFirst ? 1 : 0));
      addTriangle(near[a], alongNear ? near[a + 1] : far[b + 1], far[b], isMirrored);
      ++(alongNear ? a : b);
    }
  }

  void fan(std::uint32_t centre, const Side& side, bool isMirrored)
  {
    for (int index = 0; index + 1 < side.count; ++index)
    {
      addTriangle(centre, side[index], side[index + 1], isMirrored);
    }
  }

  const CornerSet& corners_;
};

/// By the cell in the middle of the plate.
int partOf(const Plate& plate, const Skin& skin)
{
  constexpr int partSide = blockSide / 4;
  constexpr std::array<int, 5> steps{ 1, 4, 16, 1, 4 };
  const SkinVertex& first = skin.vertices[plate.first];
  const int u = (first.place & 255) + plate.width / 2;
  const int v = (first.place >> 8) + plate.height / 2;
  const int* step = &steps[first.axis()];
  return first.layer() / partSide * step[0] + u / partSide * step[1] + v / partSide * step[2];
}

SkinTriangles triangulateBlock(
  const Skin& skin, const std::vector<Plate>& plates, const CornerSet& corners)
{
  std::array<std::vector<Plate>, SkinCluster::inBlock> parts;
  for (const Plate& plate : plates)
  {
    parts[partOf(plate, skin)].push_back(plate);
  }
  SkinTriangles result;
  Triangulator triangulator(corners);
  Buffer<std::uint32_t>& indices = triangulator.indices;
  indices.reserve(8 * plates.size());
  for (std::size_t part = 0; part < parts.size(); ++part)
  {
    SkinCluster cluster{ {}, part, indices.size(), 0 };
    for (const Plate& plate : parts[part])
    {
      triangulator.add(plate);
    }
    cluster.indexCount = indices.size() - cluster.firstIndex;
    for (std::size_t index = cluster.firstIndex; index < indices.size(); ++index)
    {
      cluster.bounds.add(skin.vertices[indices[index]].position);
    }
    if (cluster.indexCount > 0)
    {
      result.clusters.push_back(cluster);
    }
  }
  result.indices = std::move(indices);
  return result;
}

} // namespace

SkinTriangles stitchPlates(const Skin& skin, const std::vector<std::vector<Plate>>& plates)
{
  std::size_t count = 0;
  for (const std::vector<Plate>& ofBlock : plates)
  {
    count += ofBlock.size();
  }
  // At full resolution no plate has a vertex between its corners.
  const bool isFull = count == skin.faceCount;
  CornerSet corners(skin, isFull ? 0 : count);
  parallelTasks(isFull ? 0 : plates.size(),
    [&](std::size_t block)
    {
      for (const Plate& plate : plates[block])
      {
        for (int corner = 0; corner < 4; ++corner)
        {
          corners.add(plate.vertex(corner % 2 * plate.width, corner / 2 * plate.height));
        }
      }
    });

  std::vector<SkinTriangles> blocks(plates.size());
  parallelTasks(plates.size(),
    [&](std::size_t block) { blocks[block] = triangulateBlock(skin, plates[block], corners); });

  SkinTriangles result;
  std::vector<std::size_t> firstIndices{ 0 };
  result.starts = { 0 };
  for (std::size_t block = 0; block < blocks.size(); ++block)
  {
    for (SkinCluster cluster : blocks[block].clusters)
    {
      cluster.number += block * SkinCluster::inBlock;
      cluster.firstIndex += firstIndices.back();
      result.clusters.push_back(cluster);
    }
    result.starts.push_back(result.clusters.size());
    firstIndices.push_back(firstIndices.back() + blocks[block].indices.size());
  }
  result.indices.resize(firstIndices.back());
  parallelTasks(blocks.size(),
    [&](std::size_t block)
    {
      const Buffer<std::uint32_t>& own = blocks[block].indices;
      std::copy(own.begin(), own.end(), result.indices.begin() + firstIndices[block]);
    });
  return result;
}

} // namespace outcrop::reservoir
