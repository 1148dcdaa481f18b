#include "Core/Wells/Survey.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Geometry/Angles.h"

namespace outcrop::wells
{
namespace
{

Vec3 heading(const SurveyStation& station)
{
  const double inclination = radians(station.inclination);
  return compass(station.azimuth) * std::sin(inclination) - Vec3{ 0, 0, std::cos(inclination) };
}

} // namespace

Well wellFromSurvey(Vec3 head, std::vector<SurveyStation> stations)
{
  if (stations.empty() || stations.front().measuredDepth > 0)
  {
    stations.insert(stations.begin(), { 0, 0, 0 });
  }
  Well well;
  well.path = { head };
  well.measuredDepths = { stations.front().measuredDepth };
  for (std::size_t next = 1; next < stations.size(); ++next)
  {
    const Vec3 start = well.path.back();
    const Vec3 from = heading(stations[next - 1]);
    const Vec3 to = heading(stations[next]);
    const double top = stations[next - 1].measuredDepth;
    const double course = stations[next].measuredDepth - top;
    const double dogleg = std::atan2(length(cross(from, to)), dot(from, to));
    if (dogleg > radians(179))
    {
      throw Error(text("the well turns right round after MD ", top, ", which no arc can do."));
    }
    const int steps = std::max(1, static_cast<int>(std::ceil(dogleg / radians(2) - 1e-6)));
    for (int step = 1; step <= steps; ++step)
    {
      const double angle = dogleg * step / steps;
      Vec3 offset = (from + to) / 2;
      if (dogleg > 1e-6)
      {
        const Vec3 inward = (to - from * dot(from, to)) / std::sin(dogleg);
        offset = (from * std::sin(angle) + inward * (1 - std::cos(angle))) / dogleg;
      }
      well.path.push_back(start + offset * course);
      well.measuredDepths.push_back(
        step == steps ? stations[next].measuredDepth : top + course * step / steps);
    }
  }
  return well;
}

} // namespace outcrop::wells
