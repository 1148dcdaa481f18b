#include "Core/Sections/Locator/Facets.h"

#include <limits>
#include <tuple>

namespace outcrop::sections
{
namespace
{

/// Such facets run along each edge once in either direction, so that a sum over the edges cancels.
bool turnAlike(const std::vector<Facet>& facets)
{
  // Without this, it could also cancel over the evenly numbered points of a grid.
  const auto scrambled = [](PointId id)
  {
    const std::uint64_t spread = id * 0x9E3779B97F4A7C15U;
    return spread ^ spread >> 31;
  };
  std::uint64_t balance = 0;
  for (const Facet& facet : facets)
  {
    std::uint64_t from = scrambled(facet.corners[3]);
    for (const PointId corner : facet.corners)
    {
      const std::uint64_t to = scrambled(corner);
      balance += (from - to) * from * to;
      from = to;
    }
  }
  return balance == 0;
}

} // namespace

FaceSplitter::FaceSplitter(const Buffer<Vec3>& points, bool keepsQuadrilaterals)
  : points_(points)
  , keepsQuadrilaterals_(keepsQuadrilaterals)
{
}

/// Starts at the lowest point and goes towards the lower of its neighbours. True if that reverses
/// the face.
bool FaceSplitter::takeRing(const PointId* first, const PointId* last)
{
  ring_.clear();
  for (const PointId* id = first; id != last; ++id)
  {
    if (points_[*id] != points_[id + 1 == last ? *first : id[1]])
    {
      ring_.push_back(*id);
    }
  }
  if (ring_.size() <= 3)
  {
    return false;
  }
  const auto isLower = [&](PointId a, PointId b)
  {
    const Vec3& p = points_[a];
    const Vec3& q = points_[b];
    return std::tie(p.x, p.y, p.z) < std::tie(q.x, q.y, q.z);
  };
  std::rotate(ring_.begin(), std::min_element(ring_.begin(), ring_.end(), isLower), ring_.end());
  const bool isReversed = isLower(ring_.back(), ring_[1]);
  if (isReversed)
  {
    std::reverse(ring_.begin() + 1, ring_.end());
  }
  offsets_.resize(ring_.size());
  offsets_[0] = area_ = { 0, 0, 0 };
  for (std::size_t corner = 1; corner < ring_.size(); ++corner)
  {
    offsets_[corner] = points_[ring_[corner]] - points_[ring_[0]];
    area_ += cross(offsets_[corner - 1], offsets_[corner]);
  }
  return isReversed;
}

/// Greatest for an equilateral triangle, 0 for three corners in a line, and negative for a triangle
/// that lies outside the face.
double FaceSplitter::shapeOf(std::size_t a, std::size_t b, std::size_t c) const
{
  const Vec3 u = offsets_[b] - offsets_[a];
  const Vec3 v = offsets_[c] - offsets_[a];
  return dot(cross(u, v), area_) / (dot(u, u) + dot(v, v) - dot(u, v));
}

bool FaceSplitter::isTwisted() const
{
  const double twist = dot(offsets_[1], cross(offsets_[2], offsets_[3]));
  return std::abs(twist) > 1e-7 * length(area_) * length(offsets_[2]);
}

/// A fan would give slivers along hanging nodes, which tilt any way, and would cross a concave
/// outline. This finds the split whose worst triangle is best, after Klincsek (1980).
void FaceSplitter::findBestTriangles()
{
  const std::size_t count = ring_.size();
  constexpr double unbounded = std::numeric_limits<double>::infinity();
  choices_.resize(count * count);
  for (std::size_t from = count - 1; from-- > 0;)
  {
    choices_[from * count + from + 1].worst = unbounded;
    for (std::size_t to = from + 2; to < count; ++to)
    {
      Choice best{ -unbounded, from + 1 };
      for (std::size_t tip = from + 1; tip < to; ++tip)
      {
        const double worst = std::min({ shapeOf(from, tip, to), choices_[from * count + tip].worst,
          choices_[tip * count + to].worst });
        best = worst > best.worst ? Choice{ worst, tip } : best;
      }
      choices_[from * count + to] = best;
    }
  }
}

void FaceSplitter::addTriangles(std::size_t from, std::size_t to, std::vector<Facet>& facets) const
{
  if (to - from > 1)
  {
    const std::size_t tip = choices_[from * ring_.size() + to].tip;
    facets.push_back({ { ring_[from], ring_[tip], ring_[to], ring_[to] } });
    addTriangles(from, tip, facets);
    addTriangles(tip, to, facets);
  }
}

bool FaceSplitter::split(const PointId* first, const PointId* last, std::vector<Facet>& facets)
{
  const std::size_t before = facets.size();
  const bool isReversed = takeRing(first, last);
  const std::size_t count = ring_.size();
  if (count == 3 || (count == 4 && keepsQuadrilaterals_ && isTwisted()))
  {
    facets.push_back({ { ring_[0], ring_[1], ring_[2], ring_.back() } });
  }
  else if (count > mostCorners)
  {
    for (std::size_t next = 1; next + 1 < count; ++next)
    {
      if (shapeOf(0, next, next + 1) < -1e-4 * length(area_))
      {
        return false;
      }
      facets.push_back({ { ring_[0], ring_[next], ring_[next + 1], ring_[next + 1] } });
    }
  }
  else if (count > 3)
  {
    findBestTriangles();
    addTriangles(0, count - 1, facets);
  }
  for (std::size_t facet = before; isReversed && facet < facets.size(); ++facet)
  {
    facets[facet].turnOver();
  }
  return true;
}

void orientAlike(std::vector<Facet>& facets)
{
  if (turnAlike(facets))
  {
    return;
  }
  struct Edge
  {
    std::pair<PointId, PointId> ends;
    std::size_t facet;
    bool rises;
  };
  const auto edgesOf = [&](std::size_t facet, const auto& visit)
  {
    for (int corner = 0; corner < 4; ++corner)
    {
      const PointId from = facets[facet].corners[corner];
      const PointId to = facets[facet].corners[(corner + 1) % 4];
      if (from != to)
      {
        visit(Edge{ std::minmax(from, to), facet, from < to });
      }
    }
  };
  std::vector<Edge> edges;
  for (std::size_t facet = 0; facet < facets.size(); ++facet)
  {
    edgesOf(facet, [&](const Edge& edge) { edges.push_back(edge); });
  }
  const auto byEnds = [](const Edge& a, const Edge& b) { return a.ends < b.ends; };
  std::sort(edges.begin(), edges.end(), byEnds);

  std::vector<bool> isSettled(facets.size());
  std::vector<std::size_t> open;
  const auto settleNeighbour = [&](const Edge& edge)
  {
    const auto [first, last] = std::equal_range(edges.begin(), edges.end(), edge, byEnds);
    // An edge with more facets does not tell which of them belong together.
    const Edge& other = first->facet == edge.facet ? last[-1] : *first;
    if (last - first == 2 && !isSettled[other.facet])
    {
      if (other.rises == edge.rises)
      {
        facets[other.facet].turnOver();
      }
      isSettled[other.facet] = true;
      open.push_back(other.facet);
    }
  };
  for (std::size_t seed = 0; seed < facets.size(); ++seed)
  {
    if (!isSettled[seed])
    {
      isSettled[seed] = true;
      open.push_back(seed);
    }
    while (!open.empty())
    {
      const std::size_t facet = open.back();
      open.pop_back();
      edgesOf(facet, settleNeighbour);
    }
  }
}

} // namespace outcrop::sections
