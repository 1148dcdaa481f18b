#include "Core/Progressive/CollapseChecks.h"

#include "Core/Common/Text.h"

#include <numeric>

namespace outcrop
{
namespace
{

/// No triangle turns by more than about 78 degrees.
constexpr float leastTurnCosine = 0.2F;
/// Neighbours that are within about 10 degrees of lying on each other enclose no volume.
constexpr float leastCreaseCosine = -0.985F;
/// Below this quality a triangle's normal is rounding noise.
constexpr float degenerate = 1e-4F;
constexpr float tiny = 1e-30F;

/// Guéziec's measure, from twice the area and the two sides that leave a corner.
float qualityOf(float doubleArea, Vec3f u, Vec3f v)
{
  return 1.7320508F * doubleArea / (dot(u, u) + dot(v, v) - dot(u, v) + tiny);
}

int slotOf(const Fan& fan, std::uint32_t neighbour)
{
  return static_cast<int>(
    std::find(fan.neighbours.begin(), fan.neighbours.end(), neighbour) - fan.neighbours.begin());
}

using Normals = std::array<Vec3f, Crown::capacity + 1>;

float sharpestCrease(const Crown& crown, const Normals& normals)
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

bool intersectsItself(const Crown& crown, Vec3f at, const Normals& normals, Vec3f axis)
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
  const int back = slotOf(b, a.centre);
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

Refusal checkGeometry(const Crown& crown, Vec3f at, float leastQuality, CrownShape& shape)
{
  Normals before;
  Normals after;
  float worstBefore = 1;
  float worstAfter = 1;
  bool folds = false;
  shape = {};
  for (int index = 0; index < crown.triangles; ++index)
  {
    const Vec3f apex = crown.apexes[index];
    const Vec3f u = crown.rim[index] - at;
    const Vec3f v = crown.rim[index + 1] - at;
    const Vec3f oldU = crown.rim[index] - apex;
    const Vec3f oldV = crown.rim[index + 1] - apex;
    const Vec3f normal = cross(u, v);
    const Vec3f oldNormal = cross(oldU, oldV);
    const float area = length(normal);
    const float oldArea = length(oldNormal);
    const float oldQuality = qualityOf(oldArea, oldU, oldV);
    after[index] = normal * (1 / (area + tiny));
    before[index] = oldQuality > degenerate ? oldNormal * (1 / oldArea) : after[index];
    worstBefore = std::min(worstBefore, oldQuality);
    worstAfter = std::min(worstAfter, qualityOf(area, u, v));
    // Garland's planes through the rim ask for a positive cosine; this leaves a margin.
    folds |= oldQuality > degenerate && dot(before[index], after[index]) < leastTurnCosine;
    shape.lift = std::max(shape.lift, std::abs(dot(before[index], at - apex)));
    shape.quadric.addPlane(after[index], area);
    shape.quadric.normal += normal;
  }
  if (folds)
  {
    return Refusal::FoldOver;
  }
  if (worstAfter < std::min(std::max(leastQuality, degenerate), worstBefore))
  {
    return Refusal::ThinTriangle;
  }
  const float crease = sharpestCrease(crown, after);
  if (crease < leastCreaseCosine && crease < sharpestCrease(crown, before) - 1e-6F)
  {
    return Refusal::ZeroVolume;
  }
  return intersectsItself(crown, at, after, shape.quadric.normal) ? Refusal::SelfIntersection
                                                                  : Refusal::None;
}

const char* describe(Refusal refusal)
{
  constexpr std::array<const char*, RefusalCounts().size()> reasons{ "may collapse",
    "would move a locked vertex", "would move a vertex where parts or more than two sheets meet",
    "would break a border, a feature edge, or a boundary between blocks or materials",
    "would change the topology", "would pinch the surface between two borders",
    "would give a vertex too many neighbours", "would fold the surface over",
    "would leave no volume between two triangles", "would make too thin a triangle",
    "would make the surface cut through itself" };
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

} // namespace outcrop
