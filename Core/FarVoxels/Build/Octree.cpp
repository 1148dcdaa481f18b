// The modified octree of Wagner (2007), section 3.3.

#include "Core/FarVoxels/Build/Octree.h"

#include "Core/FarVoxels/Model/ClippedTriangle.h"

#include <cstring>
#include <tuple>

namespace outcrop::farvox
{
namespace
{

/// How far a triangle may reach out of a leaf without being cut, as a share of the leaf's side.
constexpr float leafMargin = 1.0F / 16;

/// Triangles that lie on top of each other cannot be parted, and each try multiplies them. This
/// bounds by how much.
constexpr double mostFutility = 40;

/// Appends triangles to a leaf, and gives those of a cluster their vertices once.
class ClusterMaker
{
public:
  explicit ClusterMaker(Payload& leaf)
    : leaf_(leaf)
  {
  }

  void add(const std::array<Vertex, 3>& corners, std::uint16_t roles)
  {
    // A cluster of some size ends with its part, which keeps its box small.
    const Cluster* last = leaf_.clusters.empty() ? nullptr : &leaf_.clusters.back();
    if (!last || last->roles != roles || last->faceCount == Cluster::mostTriangles ||
      (last->faceCount >= 16 && leaf_.vertices.back().part != corners[0].part))
    {
      leaf_.clusters.push_back({ {}, static_cast<std::uint32_t>(leaf_.vertices.size()),
        static_cast<std::uint32_t>(leaf_.faces.size()), 0, 0, roles });
      slots_.fill(none);
    }
    leaf_.faces.push_back({ place(corners[0]), place(corners[1]), place(corners[2]) });
    ++leaf_.clusters.back().faceCount;
  }

private:
  static constexpr std::uint8_t none = 255;

  std::uint8_t place(const Vertex& vertex)
  {
    using Words = std::array<std::uint32_t, sizeof(Vertex) / 4>;
    const auto wordsOf = [](const Vertex& of)
    {
      Words words;
      std::memcpy(words.data(), &of, sizeof(of));
      return words;
    };
    Cluster& cluster = leaf_.clusters.back();
    const Words words = wordsOf(vertex);
    std::uint32_t slot =
      (words[0] * 0x9E3779B1U + words[1] * 0x85EBCA77U + words[2] * 0xC2B2AE3DU) >> 23;
    for (; slots_[slot] != none; slot = (slot + 1) % slots_.size())
    {
      if (wordsOf(leaf_.vertices[cluster.firstVertex + slots_[slot]]) == words)
      {
        return slots_[slot];
      }
    }
    leaf_.vertices.push_back(vertex);
    cluster.bounds.add(vertex.position);
    return slots_[slot] = cluster.vertexCount++;
  }

  Payload& leaf_;
  std::array<std::uint8_t, 512> slots_{};
};

std::array<Vertex, 3> verticesOf(const Triangle& triangle)
{
  const auto at = [&](int corner) -> Vertex
  {
    return { triangle.corners[corner], triangle.colors[corner], triangle.normals[corner],
      triangle.scalars[corner], triangle.part };
  };
  return { at(0), at(1), at(2) };
}

void addPieces(ClusterMaker& clusters, const Triangle& triangle, const Boxf& box)
{
  ClippedTriangle polygon(triangle.corners);
  polygon.clip(box);
  const Barycentric shares(triangle.corners);
  const auto at = [&](int corner) -> Vertex
  {
    const Attributes there(triangle, shares.at(polygon.corners[corner]));
    const Vec3f color = there.color;
    return { polygon.corners[corner],
      { nearestByte(color.x), nearestByte(color.y), nearestByte(color.z), 0 },
      packNormal(there.normal), there.scalar, triangle.part };
  };
  for (int last = 2; last < polygon.count; ++last)
  {
    clusters.add({ at(0), at(last - 1), at(last) }, Cluster::Drawn);
  }
}

/// Triangles whose colour varies are one material.
std::uint32_t materialOf(const Triangle& triangle)
{
  const Color& color = triangle.colors[0];
  const bool isPlain = color == triangle.colors[1] && color == triangle.colors[2];
  return isPlain ? color[0] << 16 | color[1] << 8 | color[2] : 1 << 24;
}

} // namespace

CellDivider::CellDivider(const RootCube& cube, const Cell& cell)
  : middle_(cube.boxOf(cell.child(0)).high)
{
  // Rounding must not keep a triangle from a child.
  const auto slack = static_cast<float>(cube.sideAt(cell.level) * 1e-4 + cube.side * 2e-7);
  for (int octant = 0; octant < 8; ++octant)
  {
    children_[octant] = cube.boxOf(cell.child(octant)).grown({ slack, slack, slack });
  }
}

unsigned CellDivider::touched(const Triangle& triangle) const
{
  const Boxf bounds = triangle.bounds();
  const int low = octantOf(bounds.low);
  const int high = octantOf(bounds.high);
  if (low == high)
  {
    return 1U << low;
  }
  const int straddled = low ^ high;
  const bool isPlain =
    (straddled & (straddled - 1)) == 0 && contains({ children_[0].low, children_[7].high }, bounds);
  unsigned result = 0;
  for (int octant = low; octant <= high; ++octant)
  {
    if ((octant & ~straddled) == low)
    {
      ClippedTriangle polygon(triangle.corners);
      if (!isPlain)
      {
        polygon.clip(children_[octant]);
      }
      result |= polygon.count > 0 ? 1U << octant : 0;
    }
  }
  return result;
}

std::vector<OctreeCell> divideCell(const RootCube& cube, const Cell& cell,
  const std::vector<Triangle>& triangles, std::size_t leafTriangles)
{
  std::vector<OctreeCell> cells{ { cell, {} } };
  std::vector<double> futility{ 1 };
  cells[0].members.reserve(triangles.size());
  for (std::uint32_t index = 0; index < triangles.size(); ++index)
  {
    cells[0].members.push_back({ index, triangles[index].isBorrowed });
  }
  for (std::size_t next = 0; next < cells.size(); ++next)
  {
    const Cell parent = cells[next].cell;
    const std::size_t count = cells[next].members.size();
    if (count <= leafTriangles || parent.level == deepestLevel)
    {
      continue;
    }
    const CellDivider divider(cube, parent);
    std::array<std::vector<Member>, 8> children;
    for (const Member member : cells[next].members)
    {
      const Triangle& triangle = triangles[member.triangle];
      const unsigned owner = member.isBorrowed ? 0 : 1U << divider.owner(triangle);
      for (unsigned left = divider.touched(triangle) | owner; left != 0; left &= left - 1)
      {
        const int octant = __builtin_ctz(left);
        children[octant].push_back({ member.triangle, owner != 1U << octant });
      }
    }
    double growth = 0;
    for (const std::vector<Member>& child : children)
    {
      growth += std::pow(static_cast<double>(child.size()) / static_cast<double>(count), 2);
    }
    const double childFutility = futility[next] * std::max(growth, 1.0);
    if (childFutility > mostFutility)
    {
      continue;
    }
    cells[next].firstChild = static_cast<std::uint32_t>(cells.size());
    for (int octant = 0; octant < 8; ++octant)
    {
      if (!children[octant].empty())
      {
        children[octant].shrink_to_fit();
        cells.push_back({ parent.child(octant), std::move(children[octant]) });
        futility.push_back(childFutility);
        ++cells[next].childCount;
      }
    }
  }
  return cells;
}

Payload makeLeaf(
  const Boxf& cell, const std::vector<Triangle>& triangles, const std::vector<Member>& members)
{
  // Cutting at the margin, and not at the cell, leaves no T-junction: an edge that is cut there is
  // cut in both of its triangles.
  const Boxf margin = cell.grown(cell.size() * leafMargin);
  struct Entry
  {
    std::uint16_t roles;
    std::uint32_t material;
    std::uint32_t part;
    std::uint32_t triangle;
    bool isCut;
  };
  std::vector<Entry> entries;
  for (const Member member : members)
  {
    const Triangle& triangle = triangles[member.triangle];
    const bool isCut = !contains(margin, triangle.bounds());
    Entry entry{ Cluster::Drawn, materialOf(triangle), triangle.part, member.triangle, isCut };
    entry.roles |= member.isBorrowed || isCut ? 0 : Cluster::Owned;
    entries.push_back(entry);
    if (isCut && !member.isBorrowed)
    {
      entries.push_back({ Cluster::Owned, entry.material, entry.part, entry.triangle, false });
    }
  }
  const auto key = [](const Entry& of)
  { return std::tie(of.roles, of.material, of.part, of.triangle); };
  std::sort(entries.begin(), entries.end(),
    [&](const Entry& a, const Entry& b) { return key(a) < key(b); });

  Payload leaf;
  ClusterMaker clusters(leaf);
  for (const Entry& entry : entries)
  {
    if (entry.isCut)
    {
      addPieces(clusters, triangles[entry.triangle], margin);
    }
    else
    {
      clusters.add(verticesOf(triangles[entry.triangle]), entry.roles);
    }
  }
  return leaf;
}

} // namespace outcrop::farvox
