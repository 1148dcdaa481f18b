#include "Core/Progressive/Simplify/CollapseChecks.h"

#include "Core/Common/Text.h"
#include "Core/Progressive/Simplify/CollapseKernels.h"

#include <numeric>

namespace outcrop::progressive
{
namespace
{

/// No triangle turns by more than about 78 degrees.
constexpr float leastTurnCosine = 0.2F;
/// Neighbours that are within about 10 degrees of lying on each other enclose no volume.
constexpr float leastCreaseCosine = -0.985F;

/// Turns that are each within the limit may add up until a height field overhangs. So where no
/// triangle faces down, those that face up go on doing so.
bool makesOverhang(
  const Crown& crown, const CrownNormals& before, const CrownNormals& after, Vec3f up)
{
  // A component of a normal within the first is rounding. One over the second is safe.
  constexpr float level = 1e-5F;
  constexpr float ample = 0.02F;
  bool sinks = false;
  for (int index = 0; index < crown.triangles; ++index)
  {
    const float was = dot(before[index], up);
    if (was < -level)
    {
      return false;
    }
    sinks |= was > level && dot(after[index], up) <= std::clamp(was / 4, level, ample);
  }
  return sinks;
}

/// The axis, either way, that a normal is within 45 degrees of; or 0.
Vec3f axisNear(Vec3f normal)
{
  const auto along = [half = dot(normal, normal) / 2](float part)
  { return part * part > half ? std::copysign(1.0F, part) : 0; };
  return { along(normal.x), along(normal.y), along(normal.z) };
}

float sharpestCrease(const Crown& crown, const CrownNormals& normals)
{
  float least = crown.isOpen ? 1 : dot(normals[0], normals[crown.triangles - 1]);
  for (int index = 1; index < crown.triangles; ++index)
  {
    least = std::min(least, dot(normals[index - 1], normals[index]));
  }
  return least;
}

/// Whether the segment from p to q goes through the triangle of the origin, u and v.
bool pierces(Vec3f p, Vec3f q, Vec3f u, Vec3f v, Vec3f normal)
{
  const float above = dot(p, normal);
  const float below = dot(q, normal);
  const float margin = 1e-5F * (length(p) + length(q));
  if (std::min(above, below) > -margin || std::max(above, below) < margin)
  {
    return false;
  }
  const Vec3f hit = p + (q - p) * (above / (above - below));
  return dot(cross(u, hit), normal) > 0 && dot(cross(hit, v), normal) > 0 &&
    dot(cross(v - u, hit - u), normal) > 0;
}

bool intersectsItself(const Crown& crown, Vec3f at, const CrownNormals& normals, Vec3f axis)
{
  const int count = crown.triangles;
  // Seen along an axis that all face, triangles overlap only if they go round more than once.
  const Vec3f across = cross(axis, crown.rim[0] - at);
  bool isFlat = dot(normals[0], axis) > 0;
  int laps = 0;
  bool wasAhead = true;
  for (int index = 1; index < count + (crown.isOpen ? 1 : 0); ++index)
  {
    isFlat &= dot(normals[std::min(index, count - 1)], axis) > 0;
    const bool isAhead = dot(across, crown.rim[index] - at) >= 0;
    laps += isAhead && !wasAhead;
    wasAhead = isAhead;
  }
  if (isFlat)
  {
    return laps > 0;
  }
  // Triangles with one common point meet elsewhere only if the far side of one pierces the other.
  for (int side = 0; side < count; ++side)
  {
    for (int face = 0; face < count; ++face)
    {
      const int apart = std::abs(side - face);
      if (apart > 1 && (crown.isOpen || apart < count - 1) &&
        pierces(crown.rim[side] - at, crown.rim[side + 1] - at, crown.rim[face] - at,
          crown.rim[face + 1] - at, normals[face]))
      {
        return true;
      }
    }
  }
  return false;
}

} // namespace

Refusal checkTopology(const Fan& a, const Fan& b, int slot)
{
  const bool isBorder = a.isOpen && (slot == 0 || slot == a.triangles);
  if (a.isOpen && b.isOpen && !isBorder)
  {
    return Refusal::Border;
  }
  int common = 0;
  for (int index = 0; index < a.valence(); ++index)
  {
    for (int other = 0; other < b.valence(); ++other)
    {
      common += a.neighbours[index] == b.neighbours[other];
    }
  }
  const int removed = isBorder ? 1 : 2;
  const int left = a.triangles + b.triangles - 2 * removed;
  // The second test is for a tetrahedron or a lone triangle.
  if (common != removed || left < (a.isOpen || b.isOpen ? 1 : 3))
  {
    return Refusal::Link;
  }
  constexpr int mostTriangles = 24;
  return left > std::max({ mostTriangles, a.triangles, b.triangles }) ? Refusal::Valence
                                                                      : Refusal::None;
}

void makeCrown(
  const Fan& a, const Fan& b, int slot, const Buffer<CollapseVertex>& vertices, Crown& crown)
{
  int count = 0;
  const auto add = [&](const Fan& fan, int from, int to)
  {
    const Vec3f apex = vertices[fan.centre].at;
    for (int index = from; index < to; ++index)
    {
      crown.apexes[count] = apex;
      crown.rim[count++] = vertices[fan.neighbours[index]].at;
    }
    if (from < to)
    {
      crown.rim[count] = vertices[fan.neighbours[to]].at;
    }
  };
  // All of a closed fan but the two triangles on the edge.
  const auto addRest = [&](const Fan& fan, int gap)
  {
    add(fan, gap + 1, fan.triangles - (gap == 0 ? 1 : 0));
    add(fan, 0, gap - 1);
  };
  const int back = b.slotOf(a.centre);
  if (!a.isOpen && !b.isOpen)
  {
    addRest(a, slot);
    addRest(b, back);
  }
  else if (a.isOpen && b.isOpen)
  {
    const Fan& first = slot == 0 ? b : a;
    const Fan& second = slot == 0 ? a : b;
    add(first, 0, first.triangles - 1);
    add(second, 1, second.triangles);
  }
  else
  {
    const Fan& open = a.isOpen ? a : b;
    const int gap = a.isOpen ? slot : back;
    add(open, 0, gap - 1);
    addRest(a.isOpen ? b : a, a.isOpen ? back : slot);
    add(open, gap + 1, open.triangles);
  }
  crown.triangles = count;
  crown.isOpen = a.isOpen || b.isOpen;
}

Refusal checkGeometry(const Crown& crown, Vec3f at, float leastQuality, CrownShape& shape,
  const std::vector<Vec3f>& ups)
{
  CrownNormals before;
  CrownNormals after;
  const auto [worstBefore, worstAfter, turn] = compareTriangles(crown, at, before, after, shape);
  // Garland's planes through the rim ask for a positive cosine; this leaves a margin.
  if (turn < leastTurnCosine)
  {
    return Refusal::FoldOver;
  }
  // A CAD cylinder is all slivers. If none could get thinner, only ruinous collapses would be left.
  const float allowed = worstBefore < leastQuality ? worstBefore / 8 : leastQuality;
  if (worstAfter < std::min(std::max(allowed, degenerate), worstBefore))
  {
    return Refusal::ThinTriangle;
  }
  const float crease = sharpestCrease(crown, after);
  if (crease < leastCreaseCosine && crease < sharpestCrease(crown, before) - 1e-6F)
  {
    return Refusal::ZeroVolume;
  }
  if (intersectsItself(crown, at, after, shape.quadric.normal))
  {
    return Refusal::SelfIntersection;
  }
  // Any other surface may have a stretch that is one, such as the top of a solid.
  const auto overhangs = [&](Vec3f up) { return makesOverhang(crown, before, after, up); };
  return (ups.empty() ? overhangs(axisNear(shape.quadric.normal))
                      : std::any_of(ups.begin(), ups.end(), overhangs))
    ? Refusal::Overhang
    : Refusal::None;
}

std::vector<Vec3f> waysUp(const Buffer<CollapseVertex>& vertices)
{
  // A sample will do, as a way too many costs only a little accuracy.
  const std::size_t stride = vertices.size() / 4096 + 1;
  Vec3f mean{};
  for (const CollapseVertex& vertex : vertices)
  {
    mean += vertex.quadric.normal;
  }
  std::vector<Vec3f> ups;
  for (const Vec3f up : { Vec3f{ 1, 0, 0 }, Vec3f{ -1, 0, 0 }, Vec3f{ 0, 1, 0 }, Vec3f{ 0, -1, 0 },
         Vec3f{ 0, 0, 1 }, Vec3f{ 0, 0, -1 }, mean / (length(mean) + aboveZero) })
  {
    std::size_t with = 0;
    std::size_t against = 0;
    for (std::size_t index = 0; index < vertices.size(); index += stride)
    {
      const Vec3f normal = vertices[index].quadric.normal;
      const float cosine = dot(normal, up) / (length(normal) + aboveZero);
      with += cosine > 1e-5F;
      // A terrain may stand on a flat base.
      against += cosine < -1e-5F && cosine > -0.99999F;
    }
    if (with > 16 * against)
    {
      ups.push_back(up);
    }
  }
  return ups;
}

const char* describe(Refusal refusal)
{
  constexpr std::array<const char*, RefusalCounts().size()> reasons{ "may collapse",
    "would move a locked vertex", "would move a vertex where parts or more than two sheets meet",
    "would break a border, a feature edge, or a boundary between blocks or materials",
    "would change the topology", "would pinch the surface between two borders",
    "would give a vertex too many neighbours", "would fold the surface over",
    "would leave no volume between two triangles", "would make too thin a triangle",
    "would make the surface cut through itself", "would make an overhang" };
  return reasons[static_cast<std::size_t>(refusal)];
}

std::string describe(const RefusalCounts& counts)
{
  std::array<std::size_t, RefusalCounts().size()> order{};
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
    [&](std::size_t a, std::size_t b) { return counts[a] > counts[b]; });
  std::string sentence;
  for (const std::size_t reason : order)
  {
    if (counts[reason] > 0 && reason > 0)
    {
      sentence += text(sentence.empty() ? "" : "; ", grouped(counts[reason]), " ",
        describe(static_cast<Refusal>(reason)));
    }
  }
  return sentence;
}

} // namespace outcrop::progressive
