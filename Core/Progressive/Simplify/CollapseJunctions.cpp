#include "Core/Progressive/Simplify/CollapseJunctions.h"

namespace outcrop::progressive
{
namespace
{

/// How many of the fan's neighbours are at a site, and the last of them.
std::pair<int, std::uint32_t> neighboursAt(
  const CollapseMesh& mesh, const Fan& fan, std::uint32_t site)
{
  std::pair<int, std::uint32_t> found{ 0, noIndex };
  for (int slot = 0; slot < fan.valence(); ++slot)
  {
    if (mesh.sites[fan.neighbours[slot]] == site)
    {
      found = { found.first + 1, fan.neighbours[slot] };
    }
  }
  return found;
}

/// The sites of a triangle's other two corners, the lower first.
std::pair<std::uint32_t, std::uint32_t> farSites(
  const CollapseMesh& mesh, const Fan& fan, int triangle)
{
  return std::minmax(
    mesh.sites[fan.neighbours[triangle]], mesh.sites[fan.neighbours[triangle + 1]]);
}

/// Whether a triangle of `lost` that ends up between junctions alone would turn to lie on one of
/// `other` with which it shares an edge.
bool comesToLieOn(const CollapseMesh& mesh, const Fan& lost, int triangle, const Fan& other)
{
  const std::array ends{ lost.neighbours[triangle], lost.neighbours[triangle + 1] };
  const auto normalOf = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c)
  {
    const Vec3f from = mesh.vertices[a].at;
    const Vec3f normal = cross(mesh.vertices[b].at - from, mesh.vertices[c].at - from);
    return normal / (length(normal) + aboveZero);
  };
  if (mesh.sites[ends[0]] == noIndex || mesh.sites[ends[1]] == noIndex ||
    dot(normalOf(lost.centre, ends[0], ends[1]), normalOf(other.centre, ends[0], ends[1])) >
      0.9999F)
  {
    return false;
  }
  for (int corner = 0; corner < 2 * other.triangles; ++corner)
  {
    const std::uint32_t shared = other.neighbours[corner / 2 + corner % 2];
    const std::uint32_t third = other.neighbours[corner / 2 + 1 - corner % 2];
    for (std::size_t end = 0; end < 2; ++end)
    {
      if (mesh.sites[shared] == mesh.sites[ends[end]] &&
        dot(normalOf(other.centre, shared, third), normalOf(other.centre, shared, ends[1 - end])) >
          0.999F)
      {
        return true;
      }
    }
  }
  return false;
}

/// Whether the collapse of `lost` into `kept` gives that an edge or a triangle of `other`, which is
/// a fan at the same site. An edge to a vertex of `merging` is one that becomes the line.
bool repeatsFan(
  const CollapseMesh& mesh, const Fan& kept, const Fan& lost, const Fan& other, const Fan* merging)
{
  for (int slot = 0; slot < lost.valence(); ++slot)
  {
    const std::uint32_t vertex = lost.neighbours[slot];
    if (vertex == kept.centre || !mesh.vertices[vertex].has(CollapseVertex::Junction))
    {
      continue;
    }
    const auto [count, twin] = neighboursAt(mesh, other, mesh.sites[vertex]);
    if (mesh.sites[vertex] == mesh.sites[kept.centre] ||
      (count > 0 && !kept.has(vertex) && !(merging && merging->has(twin))))
    {
      return true;
    }
    if (slot == lost.triangles || lost.neighbours[slot + 1] == kept.centre)
    {
      continue;
    }
    if (other.centre != kept.centre && !merging && comesToLieOn(mesh, lost, slot, other))
    {
      return true;
    }
    for (int triangle = 0; triangle < other.triangles; ++triangle)
    {
      if (farSites(mesh, lost, slot) == farSites(mesh, other, triangle))
      {
        return true;
      }
    }
  }
  return false;
}

} // namespace

bool liesOnPlainLine(const CollapseMesh& mesh, std::uint32_t junction)
{
  std::vector<std::uint32_t> line;
  std::vector<std::uint32_t> own;
  std::uint32_t copy = junction;
  do
  {
    Fan fan;
    if (!mesh.gather(copy, fan) || mesh.vertices[copy].has(CollapseVertex::Locked))
    {
      return false;
    }
    own.clear();
    for (int slot = 0; slot < fan.valence(); ++slot)
    {
      if (mesh.kind(fan, slot) == EdgeKind::Kept)
      {
        own.push_back(mesh.sites[fan.neighbours[slot]]);
      }
    }
    std::sort(own.begin(), own.end());
    line = copy == junction ? own : line;
    if (own != line || own.size() != 2 || own[0] == own[1] || own[1] == noIndex)
    {
      return false;
    }
    copy = mesh.nextCopies[copy];
  } while (copy != junction);
  return mesh.nextCopies[junction] != junction;
}

std::vector<SheetEdge> sheetEdges(const CollapseMesh& mesh, std::uint32_t kept, std::uint32_t lost)
{
  std::vector<SheetEdge> edges;
  std::uint32_t copy = lost;
  do
  {
    SheetEdge edge;
    if (!mesh.gather(copy, edge.lost))
    {
      return {};
    }
    const auto [count, end] = neighboursAt(mesh, edge.lost, mesh.sites[kept]);
    // Two sheets that are one at the far end would be pinched there.
    if (count != 1 || !mesh.gather(end, edge.kept) ||
      neighboursAt(mesh, edge.kept, mesh.sites[lost]).first != 1)
    {
      return {};
    }
    edges.push_back(edge);
    copy = mesh.nextCopies[copy];
  } while (copy != lost);
  return edges;
}

bool mayLinkJunctions(const CollapseMesh& mesh, const Fan& kept, const Fan& lost)
{
  const auto isJunction = [&](std::uint32_t vertex)
  { return mesh.vertices[vertex].has(CollapseVertex::Junction); };
  return isJunction(kept.centre) &&
    std::count_if(lost.neighbours.begin(), lost.neighbours.begin() + lost.valence(), isJunction) >
    1;
}

bool repeatsOtherSheet(const CollapseMesh& mesh, const Fan& kept, const Fan& lost,
  const std::vector<SheetEdge>& together)
{
  if (!mayLinkJunctions(mesh, kept, lost))
  {
    return false;
  }
  std::uint32_t copy = kept.centre;
  do
  {
    const auto joint = std::find_if(together.begin(), together.end(),
      [&](const SheetEdge& edge) { return edge.kept.centre == copy; });
    Fan other;
    if (!mesh.gather(copy, other) ||
      repeatsFan(mesh, kept, lost, other, joint == together.end() ? nullptr : &joint->lost))
    {
      return true;
    }
    copy = mesh.nextCopies[copy];
  } while (copy != kept.centre);
  return false;
}

} // namespace outcrop::progressive
