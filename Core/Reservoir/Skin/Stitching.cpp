#include "Core/Reservoir/Skin/Stitching.h"

#include "Core/Common/Parallel.h"

#include <cstring>

namespace outcrop
{
namespace
{

/// A set of positions with one bit for each hash. A collision adds a vertex, but on both sides of
/// an edge alike, so it opens no crack.
class CornerSet
{
public:
  CornerSet(const Skin& skin, std::size_t tiles)
    : vertices_(skin.vertices.data())
  {
    while (bits_ < 30 && std::size_t{ 1 } << bits_ < 256 * tiles)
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

/// The vertices in use along one side of a tile, by their steps from its start, both ends included.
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

  void add(const Tile& tile)
  {
    const Side bottom(tile.first, 1, tile.width, corners_);
    const Side top(tile.vertex(0, tile.height), 1, tile.width, corners_);
    const Side left(tile.first, tile.stride, tile.height, corners_);
    const Side right(tile.vertex(tile.width, 0), tile.stride, tile.height, corners_);
    if (left.count + right.count == 4)
    {
      zip(bottom, top, tile.isMirrored, tile.hasOtherDiagonal);
    }
    else if (bottom.count + top.count == 4)
    {
      zip(left, right, !tile.isMirrored, tile.hasOtherDiagonal);
    }
    else
    {
      const std::uint32_t centre = tile.vertex(tile.width / 2, tile.height / 2);
      fan(centre, bottom, tile.isMirrored);
      fan(centre, right, tile.isMirrored);
      fan(centre, top, !tile.isMirrored);
      fan(centre, left, !tile.isMirrored);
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

/// By the cell in the middle of the tile.
int partOf(const Tile& tile, const Skin& skin)
{
  constexpr int partSide = blockSide / 4;
  constexpr std::array<int, 5> steps{ 1, 4, 16, 1, 4 };
  const SkinVertex& first = skin.vertices[tile.first];
  const int u = (first.place & 255) + tile.width / 2;
  const int v = (first.place >> 8) + tile.height / 2;
  const int* step = &steps[first.axis()];
  return first.layer() / partSide * step[0] + u / partSide * step[1] + v / partSide * step[2];
}

SkinTriangles triangulateBlock(
  const Skin& skin, const std::vector<Tile>& tiles, const CornerSet& corners)
{
  std::array<std::vector<Tile>, Cluster::inBlock> parts;
  for (const Tile& tile : tiles)
  {
    parts[partOf(tile, skin)].push_back(tile);
  }
  SkinTriangles result;
  Triangulator triangulator(corners);
  Buffer<std::uint32_t>& indices = triangulator.indices;
  indices.reserve(8 * tiles.size());
  for (std::size_t part = 0; part < parts.size(); ++part)
  {
    Cluster cluster{ {}, part, indices.size(), 0 };
    for (const Tile& tile : parts[part])
    {
      triangulator.add(tile);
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

SkinTriangles stitchTiles(const Skin& skin, const std::vector<std::vector<Tile>>& tiles)
{
  std::size_t count = 0;
  for (const std::vector<Tile>& ofBlock : tiles)
  {
    count += ofBlock.size();
  }
  // At full resolution no tile has a vertex between its corners.
  const bool isFull = count == skin.faceCount;
  CornerSet corners(skin, isFull ? 0 : count);
  parallelTasks(isFull ? 0 : tiles.size(),
    [&](std::size_t block)
    {
      for (const Tile& tile : tiles[block])
      {
        for (int corner = 0; corner < 4; ++corner)
        {
          corners.add(tile.vertex(corner % 2 * tile.width, corner / 2 * tile.height));
        }
      }
    });

  std::vector<SkinTriangles> blocks(tiles.size());
  parallelTasks(tiles.size(),
    [&](std::size_t block) { blocks[block] = triangulateBlock(skin, tiles[block], corners); });

  SkinTriangles result;
  std::vector<std::size_t> firstIndices{ 0 };
  result.starts = { 0 };
  for (std::size_t block = 0; block < blocks.size(); ++block)
  {
    for (Cluster cluster : blocks[block].clusters)
    {
      cluster.number += block * Cluster::inBlock;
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

} // namespace outcrop
