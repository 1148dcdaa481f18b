#include "Core/Progressive/Simplify/CollapseKernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Progressive/Simplify/CollapseKernels.cpp"
#include <hwy/foreach_target.h>

#include "Core/Geometry/Vec8.h"

HWY_BEFORE_NAMESPACE();
namespace outcrop::progressive::HWY_NAMESPACE
{

using namespace simd::HWY_NAMESPACE;

namespace
{

/// Past the fan's end it stays at the last neighbour, which makes triangles of no area.
std::array<const CollapseVertex*, 8> eightNeighbours(
  const Fan& fan, const CollapseVertex* vertices, int first)
{
  std::array<const CollapseVertex*, 8> eight{};
#pragma GCC unroll 8
  for (int lane = 0; lane < 8; ++lane)
  {
    eight[lane] = &vertices[fan.neighbours[std::min(first + lane, fan.triangles)]];
  }
  return eight;
}

/// Lanes past the crown's end repeat its last triangle.
Vec8 eightCorners(const Crown& crown, const Vec3f* corners, int first)
{
  std::array<const Vec3f*, 8> eight{};
#pragma GCC unroll 8
  for (int lane = 0; lane < 8; ++lane)
  {
    eight[lane] = corners + std::min(first + lane, crown.triangles - 1);
  }
  return pointsAt(eight);
}

Quadric<float> sumOf(const Quadric<Float8>& planes)
{
  return { sumOfLanes(planes.diagonal), sumOfLanes(planes.mixed), sumOfLanes(planes.normal) };
}

/// Guéziec's measure, from twice the area and the two sides that leave a corner.
Float8 qualityOf(const Float8& doubleArea, const Vec8& u, const Vec8& v)
{
  return 1.7320508F * doubleArea / (dot(u, u) + dot(v, v) - dot(u, v) + aboveZero);
}

void store(const Vec8& normals, CrownNormals& all, int first)
{
  normals.x.store(&all.axes[0][first]);
  normals.y.store(&all.axes[1][first]);
  normals.z.store(&all.axes[2][first]);
}

} // namespace

OUTCROP_KERNEL Quadric<float> planesOf(const Fan& fan, const CollapseVertex* vertices)
{
  const Vec8 centre = all8(vertices[fan.centre].at);
  Quadric<Float8> planes{};
  for (int first = 0; first < fan.triangles; first += 8)
  {
    const Vec8 normal = cross(pointsAt(eightNeighbours(fan, vertices, first)) - centre,
      pointsAt(eightNeighbours(fan, vertices, first + 1)) - centre);
    planes.addPlane(normal, 1.0F / (lengths(normal) + aboveZero));
    planes.normal += normal;
  }
  return sumOf(planes);
}

OUTCROP_KERNEL bool rankPlainEdges(const Fan& fan, const CollapseVertex* vertices, float* costs)
{
  static_assert(offsetof(CollapseVertex, quadric) == 12 && sizeof(Quadric<float>) == 36);
  const CollapseVertex& centre = vertices[fan.centre];
  const Quadric<Float8> near{ all8(centre.quadric.diagonal), all8(centre.quadric.mixed),
    all8(centre.quadric.normal) };
  bool areFree = true;
  for (int first = 0; first < fan.valence(); first += 8)
  {
    const std::array<const CollapseVertex*, 8> eight = eightNeighbours(fan, vertices, first);
    const auto [x, y, z, xx] = columns(eight, 0);
    const auto [yy, zz, yz, zx] = columns(eight, 16);
    const auto [xy, nx, ny, nz] = columns(eight, 32);
    const Quadric<Float8> far{ { xx, yy, zz }, { yz, zx, xy }, { nx, ny, nz } };
    const Vec8 edge = Vec8{ x, y, z } - all8(centre.at);
    // Two of about six triangles are on the edge.
    const Vec8 shared = (near.normal + far.normal) * (1.0F / 6);
    const Float8 best = errorAt(near, far, edge, optimalOffset(near, far, edge, shared));
    // Sliding along a crease into a corner costs nothing, which that guess would hide.
    const Float8 atEnd = 2.0F * withLength(least(near.at(edge), far.at(edge)), near, far, edge);
    least(atEnd, best).store(costs + first);
#pragma GCC unroll 8
    for (const CollapseVertex* neighbour : eight)
    {
      areFree &= neighbour->isFree();
    }
  }
  return areFree;
}

OUTCROP_KERNEL CrownChange compareTriangles(
  const Crown& crown, Vec3f at, CrownNormals& before, CrownNormals& after, CrownShape& shape)
{
  Float8 worstBefore = 1;
  Float8 worstAfter = 1;
  Float8 turn = 1;
  Float8 sink = 0;
  Quadric<Float8> planes{};
  for (int first = 0; first < crown.triangles; first += 8)
  {
    const Float8 counts = select(Int8::numbers() < crown.triangles - first, Float8(1), 0);
    const Vec8 apex = eightCorners(crown, crown.apexes.data(), first);
    const Vec8 from = eightCorners(crown, crown.rim.data(), first);
    const Vec8 to = eightCorners(crown, crown.rim.data() + 1, first);
    const Vec8 u = from - all8(at);
    const Vec8 v = to - all8(at);
    const Vec8 normal = cross(u, v);
    const Vec8 oldNormal = cross(from - apex, to - apex);
    const Float8 area = lengths(normal);
    const Float8 oldArea = lengths(oldNormal);
    const Float8 oldQuality = qualityOf(oldArea, from - apex, to - apex);
    const Vec8 unit = normal * (1.0F / (area + aboveZero));
    const Int8 isSound = oldQuality > degenerate;
    const Vec8 oldUnit = either(isSound, oldNormal * (1.0F / (oldArea + aboveZero)), unit);
    store(unit, after, first);
    store(oldUnit, before, first);
    worstBefore = least(oldQuality, worstBefore);
    worstAfter = least(qualityOf(area, u, v), worstAfter);
    turn = least(select(isSound, dot(oldUnit, unit), 1), turn);
    const Float8 lift = dot(oldUnit, all8(at) - apex);
    sink = least(least(-lift, lift), sink);
    planes.addPlane(unit, area * counts);
    planes.normal += normal * counts;
  }
  shape = { sumOf(planes), -leastLane(sink) };
  return { leastLane(worstBefore), leastLane(worstAfter), leastLane(turn) };
}

} // namespace outcrop::progressive::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace outcrop::progressive
{

HWY_EXPORT(planesOf);
HWY_EXPORT(rankPlainEdges);
HWY_EXPORT(compareTriangles);

Quadric<float> planesOf(const Fan& fan, const CollapseVertex* vertices)
{
  return HWY_DYNAMIC_DISPATCH(planesOf)(fan, vertices);
}

bool rankPlainEdges(const Fan& fan, const CollapseVertex* vertices, float* costs)
{
  return HWY_DYNAMIC_DISPATCH(rankPlainEdges)(fan, vertices, costs);
}

CrownChange compareTriangles(
  const Crown& crown, Vec3f at, CrownNormals& before, CrownNormals& after, CrownShape& shape)
{
  return HWY_DYNAMIC_DISPATCH(compareTriangles)(crown, at, before, after, shape);
}

} // namespace outcrop::progressive
#endif
