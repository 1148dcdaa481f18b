#include "Core/Samples/SampleWells.h"

#include "Core/Samples/SampleField.h"
#include "Core/Samples/SampleStructure.h"

namespace outcrop::reservoir::sample
{
namespace
{

constexpr double headDepth = 1760;
constexpr std::size_t segments = 48;

wells::Well drill(const WellPlan& plan)
{
  const Vec3 target = position(plan.u, plan.v, depthAt(plan.u, plan.v, 0.5));
  const Vec3 stepOut{ plan.stepOutU * fieldLength, plan.stepOutV * fieldWidth, 0 };
  const double endDepth = depthAt(plan.u + plan.stepOutU / 2, plan.v + plan.stepOutV / 2, 1) + 25;

  wells::Well well{ plan.name, {}, {}, {}, plan.type };
  for (std::size_t point = 0; point <= segments; ++point)
  {
    // Vertical at the head, and building angle all the way down.
    const double depth = mix(headDepth, endDepth, edge(point, segments));
    const Vec3 at = target + stepOut * (square((depth - headDepth) / (-target.z - headDepth)) - 1);
    well.path.push_back({ at.x, at.y, -depth });
  }
  well.measure(headDepth);
  return well;
}

} // namespace

std::vector<wells::Well> drillWells()
{
  std::vector<wells::Well> wells(wellPlans.size());
  std::transform(wellPlans.begin(), wellPlans.end(), wells.begin(), drill);
  return wells;
}

} // namespace outcrop::reservoir::sample
