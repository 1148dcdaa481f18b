#include "Core/Progressive/Simplify/CollapseCost.h"

#include "Core/Progressive/Simplify/CollapseKernels.h"
#include "Core/Progressive/Simplify/CollapseTexture.h"

#include <limits>

namespace outcrop::progressive
{
namespace
{

/// Of a plane that stands on a kept edge, against a triangle whose sides are as long.
constexpr float lineWeight = 2;

Vec3f unit(Vec3f vector)
{
  return vector * (1 / (length(vector) + aboveZero));
}

/// The tangents of the Hermite curve along an edge that meets both normals at right angles, after
/// El-Sana and Varshney (1999). They are as long as the edge, so it has no loop.
std::array<Vec3f, 2> tangentsOf(const CollapseVertex& a, const CollapseVertex& b)
{
  const Vec3f edge = b.at - a.at;
  const auto along = [&](Vec3f normal)
  { return unit(edge - normal * dot(edge, normal)) * length(edge); };
  return { along(unit(a.quadric.normal)), along(unit(b.quadric.normal)) };
}

float splineLength(const CollapseVertex& a, const CollapseVertex& b)
{
  const auto [start, end] = tangentsOf(a, b);
  float sum = 0;
  // Gauss's rule with three points.
  for (const auto& [t, weight] : { std::pair{ 0.1127017F, 5.0F / 18 }, std::pair{ 0.5F, 8.0F / 18 },
         std::pair{ 0.8872983F, 5.0F / 18 } })
  {
    sum += weight *
      length((b.at - a.at) * (6 * t * (1 - t)) + start * ((1 - t) * (1 - 3 * t)) +
        end * (t * (3 * t - 2)));
  }
  return sum;
}

/// A vertex on a line may only slide along it, and one where lines end or meet not at all.
bool followsLine(int lineEdges, bool isAlong)
{
  return lineEdges == 0 || (lineEdges == 2 && isAlong);
}

Refusal whyItStays(const CollapseVertex& vertex, EdgeKind edge)
{
  if (vertex.has(CollapseVertex::Locked))
  {
    return Refusal::Locked;
  }
  if (vertex.has(CollapseVertex::Junction) &&
    !(vertex.has(CollapseVertex::Sliding) && edge == EdgeKind::Kept))
  {
    return Refusal::Junction;
  }
  return followsLine(vertex.keptEdges, edge == EdgeKind::Kept) ? Refusal::None : Refusal::KeptLine;
}

float errorOfLosing(const CollapseVertex& lost, const CollapseVertex& kept, EdgeKind kind)
{
  const Vec3f edge = kept.at - lost.at;
  // Tearing a seam drags its values along, which counts like moving the surface as far.
  const bool tears = !followsLine(lost.lineEdges, kind != EdgeKind::Plain);
  return errorAt(lost.quadric, kept.quadric, edge, edge) +
    (tears ? lost.quadric.trace() * dot(edge, edge) : 0);
}

/// The neighbours on either side of one, or -1 beyond a border.
std::array<int, 2> wingsOf(const Fan& fan, int slot)
{
  return { slot < fan.triangles ? slot + 1 : -1,
    slot > 0 || fan.isOpen ? slot - 1 : fan.triangles - 1 };
}

} // namespace

CollapseCost::CollapseCost(CollapseMesh& mesh, const SimplifyOptions& options)
  : mesh_(mesh)
  , options_(options)
{
  if (!mesh.heights.empty() || !mesh.texture.empty())
  {
    // Only there is a vertex's value exactly that of its place.
    options_.placement = Placement::Endpoint;
  }
  isPlain_ = options_.metric == CollapseMetric::Quadric && options_.placement == Placement::Optimal;
}

void CollapseCost::measure(const Fan& fan) const
{
  mesh_.classify(fan);
  CollapseVertex& vertex = mesh_.vertices[fan.centre];
  vertex.quadric = planesOf(fan, mesh_.vertices.data());
  for (int index = 0; index < fan.triangles && vertex.lineEdges > 0; ++index)
  {
    const Vec3f u = mesh_.vertices[fan.neighbours[index]].at - vertex.at;
    const Vec3f v = mesh_.vertices[fan.neighbours[index + 1]].at - vertex.at;
    for (int side = 0; side < 2; ++side)
    {
      if (mesh_.kind(fan, index + side) != EdgeKind::Plain)
      {
        vertex.quadric.addPlane(cross(side == 0 ? u : v, unit(cross(u, v))), lineWeight);
      }
    }
  }
}

void CollapseCost::rank(const Fan& fan, std::array<float, Fan::capacity + 8>& costs) const
{
  if (!mesh_.texture.empty())
  {
    // Each neighbour ranks its own loss, so no other fan is needed.
    const TextureSlide slide(mesh_, fan);
    for (int slot = 0; slot < fan.valence(); ++slot)
    {
      costs[slot] =
        planLoss(fan, slot, slide.towards(slot) + heightError(fan, fan.neighbours[slot])).cost;
    }
    return;
  }
  const bool isQuick = isPlain_ && mesh_.vertices[fan.centre].isFree();
  if (isQuick && rankPlainEdges(fan, mesh_.vertices.data(), costs.data()))
  {
    return;
  }
  for (int slot = 0; slot < fan.valence(); ++slot)
  {
    if (!isQuick || !mesh_.vertices[fan.neighbours[slot]].isFree())
    {
      const CollapsePlan edge = plan(fan, slot);
      costs[slot] =
        edge.refusal == Refusal::None ? edge.cost : std::numeric_limits<float>::infinity();
    }
  }
}

CollapsePlan CollapseCost::plan(const Fan& fan, int slot) const
{
  const std::array<std::uint32_t, 2> ends{ fan.centre, fan.neighbours[slot] };
  const CollapseVertex& a = mesh_.vertices[ends[0]];
  const CollapseVertex& b = mesh_.vertices[ends[1]];
  CollapsePlan plan;
  if (b.has(CollapseVertex::Crowded))
  {
    plan.refusal = Refusal::Valence;
    return plan;
  }
  if (a.isFree() && b.isFree() && options_.placement != Placement::Endpoint)
  {
    place(fan, slot, plan);
  }
  else
  {
    const EdgeKind kind = mesh_.kind(fan, slot);
    const std::array<Refusal, 2> stays{ whyItStays(a, kind), whyItStays(b, kind) };
    if (stays[0] != Refusal::None && stays[1] != Refusal::None)
    {
      plan.refusal = std::min(stays[0], stays[1]);
      return plan;
    }
    constexpr float barred = std::numeric_limits<float>::infinity();
    const std::array costs{ stays[0] == Refusal::None ? errorOfLosing(a, b, kind) : barred,
      stays[1] == Refusal::None ? errorOfLosing(b, a, kind) : barred };
    std::array<float, 2> values{};
    if (!mesh_.heights.empty() || !mesh_.texture.empty())
    {
      Fan far;
      const bool isWhole = mesh_.gather(ends[1], far);
      values = { valueError(fan, slot), isWhole ? valueError(far, far.slotOf(ends[0])) : barred };
    }
    plan.keepsFarEnd = costs[0] + values[0] < costs[1] + values[1];
    plan.at = plan.keepsFarEnd ? b.at : a.at;
    const int lost = plan.keepsFarEnd ? 0 : 1;
    plan.cost = costs[lost] + values[lost];
    if (options_.metric != CollapseMetric::Quadric)
    {
      plan.cost = metricCost(fan, slot) + values[lost];
    }
    return plan;
  }
  if (options_.metric != CollapseMetric::Quadric)
  {
    plan.cost = metricCost(fan, slot);
  }
  return plan;
}

CollapsePlan CollapseCost::planLoss(const Fan& fan, int slot) const
{
  return planLoss(fan, slot, valueError(fan, slot));
}

CollapsePlan CollapseCost::planLoss(const Fan& fan, int slot, float valueError) const
{
  const CollapseVertex& lost = mesh_.vertices[fan.centre];
  const CollapseVertex& kept = mesh_.vertices[fan.neighbours[slot]];
  const EdgeKind kind = mesh_.kind(fan, slot);
  const Refusal refusal =
    kept.has(CollapseVertex::Crowded) ? Refusal::Valence : whyItStays(lost, kind);
  const float cost = options_.metric == CollapseMetric::Quadric ? errorOfLosing(lost, kept, kind)
                                                                : metricCost(fan, slot);
  return { refusal,
    refusal == Refusal::None ? cost + valueError : std::numeric_limits<float>::infinity(), kept.at,
    true };
}

void CollapseCost::place(const Fan& fan, int slot, CollapsePlan& plan) const
{
  const CollapseVertex& a = mesh_.vertices[fan.centre];
  const CollapseVertex& b = mesh_.vertices[fan.neighbours[slot]];
  const Vec3f edge = b.at - a.at;
  Vec3f offset = edge * 0.5F;
  const bool isOptimal = options_.placement == Placement::Optimal;
  if (isOptimal && options_.metric == CollapseMetric::SplineLength)
  {
    const auto [start, end] = tangentsOf(a, b);
    offset += (start - end) * 0.125F;
  }
  else if (isOptimal)
  {
    const auto [left, right] = wingsOf(fan, slot);
    const Vec3f across =
      mesh_.vertices[fan.neighbours[left]].at - mesh_.vertices[fan.neighbours[right]].at;
    const Vec3f best = optimalOffset(a.quadric, b.quadric, edge, cross(edge, across));
    // Nearly parallel planes may meet far away.
    const Vec3f stray = best - offset;
    offset = dot(stray, stray) <= dot(edge, edge) + dot(across, across) ? best : offset;
  }
  plan.cost = errorAt(a.quadric, b.quadric, edge, offset);
  plan.at = mesh_.frame.representable(a.at + offset);
  plan.keepsFarEnd = 2 * dot(offset, edge) > dot(edge, edge);
  if (isOptimal)
  {
    // This keeps a corner or a crease exactly, which the pull to the middle would round off.
    const float atEnd = errorAt(a.quadric, b.quadric, edge, plan.keepsFarEnd ? edge : Vec3f{});
    if (atEnd < 0.5F * plan.cost)
    {
      plan.cost = atEnd;
      plan.at = plan.keepsFarEnd ? b.at : a.at;
    }
  }
}

/// All as the fourth power of a length, like the quadric's error.
float CollapseCost::metricCost(const Fan& fan, int slot) const
{
  const CollapseVertex& a = mesh_.vertices[fan.centre];
  const CollapseVertex& b = mesh_.vertices[fan.neighbours[slot]];
  const Vec3f edge = b.at - a.at;
  float area = dot(edge, edge);
  if (options_.metric == CollapseMetric::SplineLength)
  {
    area = splineLength(a, b) * splineLength(a, b);
  }
  else if (options_.metric == CollapseMetric::TriangleArea)
  {
    area = 0;
    for (const int wing : wingsOf(fan, slot))
    {
      area += wing < 0 ? 0 : length(cross(edge, mesh_.vertices[fan.neighbours[wing]].at - a.at));
    }
  }
  return area * area;
}

/// What it does to the weighed array and to the texture if the centre merges into a neighbour.
float CollapseCost::valueError(const Fan& fan, int slot) const
{
  return heightError(fan, fan.neighbours[slot]) +
    (mesh_.texture.empty() ? 0 : TextureSlide(mesh_, fan).towards(slot));
}

/// How far the value at `to` is from what the fan's triangles would give there.
float CollapseCost::heightError(const Fan& fan, std::uint32_t to) const
{
  if (mesh_.heights.empty())
  {
    return 0;
  }
  const std::uint32_t from = fan.centre;
  const auto offsetOf = [&](std::uint32_t vertex)
  {
    return std::pair{ mesh_.vertices[vertex].at - mesh_.vertices[from].at,
      mesh_.heights[vertex] - mesh_.heights[from] };
  };
  const auto [move, rise] = offsetOf(to);
  double sum = 0;
  for (int index = 0; index < fan.triangles; ++index)
  {
    const auto [u, riseU] = offsetOf(fan.neighbours[index]);
    const auto [v, riseV] = offsetOf(fan.neighbours[index + 1]);
    const Vec3f normal = cross(u, v);
    const float area = length(normal);
    if (area > 1e-4F * (dot(u, u) + dot(v, v)))
    {
      const double miss = dot(cross(v * riseU - u * riseV, normal / area), move) / area - rise;
      sum += std::isfinite(miss) ? area * miss * miss : 0;
    }
  }
  return static_cast<float>(std::min(sum, 1e30));
}

float CollapseCost::lineShift(const Fan& fan, Vec3f to) const
{
  const CollapseVertex& vertex = mesh_.vertices[fan.centre];
  float shift = 0;
  for (int slot = 0; slot < fan.valence() && vertex.keptEdges > 0; ++slot)
  {
    const Vec3f chord = mesh_.vertices[fan.neighbours[slot]].at - to;
    if (mesh_.kind(fan, slot) == EdgeKind::Kept && dot(chord, chord) > 0)
    {
      const float along = std::clamp(dot(vertex.at - to, chord) / dot(chord, chord), 0.0F, 1.0F);
      shift = std::max(shift, length(vertex.at - to - chord * along));
    }
  }
  return shift;
}

} // namespace outcrop::progressive
