#include "Core/Sections/Shapes/WellFigure.h"

#include "Core/Common/RoundNumbers.h"
#include "Core/Common/Text.h"

#include <iomanip>

namespace outcrop::sections
{
namespace
{

/// Round ends about a track's values, as it places them.
class TrackScale
{
public:
  explicit TrackScale(const LogTrack& track)
    : isLogarithmic_(track.isLogarithmic)
  {
    for (const std::vector<double>* values : { &track.model, &track.measured })
    {
      for (const double value : *values)
      {
        if (const double own = isLogarithmic_ ? std::log10(value) : value; std::isfinite(own))
        {
          low_ = std::min(low_, own);
          high_ = std::max(high_, own);
        }
      }
    }
    // A well in water has no oil, and its track no negative end.
    if (low_ > high_ || (low_ == 0 && high_ == 0))
    {
      low_ = 0;
      high_ = 1;
    }
    const double span = std::max({ high_ - low_, 1e-3 * std::abs(high_), high_ == low_ ? 0.5 : 0 });
    const double step = isLogarithmic_ ? 1 : roundStep(span / 5);
    high_ = std::ceil(high_ / step) * step + 0.0;
    low_ = std::min(std::floor(low_ / step) * step, high_ - step) + 0.0;
  }

  /// From 0 to 1, or NaN.
  double shareOf(double value) const
  {
    const double own = isLogarithmic_ ? std::log10(value) : value;
    return std::clamp((own - low_) / (high_ - low_), 0.0, 1.0);
  }

  std::string label(bool isHigh) const
  {
    const double end = isHigh ? high_ : low_;
    return text(std::setprecision(8), isLogarithmic_ ? std::pow(10, end) : end);
  }

private:
  bool isLogarithmic_;
  double low_ = INFINITY;
  double high_ = -INFINITY;
};

} // namespace

WellFigure::WellFigure(
  const wells::Well& well, double entry, double exit, const Box& mesh, FenceOptions options)
  : whole_(well)
  , mesh_(mesh)
  , options_(options)
{
  const double margin = 0.15 * (exit - entry);
  stretch_ = well.between(std::max(entry - margin, well.measuredDepths.front()),
    std::min(exit + margin, well.measuredDepths.back()));
  const Vec3 reach = boundsOf(stretch_.path).size();
  const double sideways = std::hypot(reach.x, reach.y);
  isSteep_ = sideways < 3 * reach.z;
  if (!(options_.extension > 0))
  {
    options_.extension = isSteep_ ? 0.04 * std::max(mesh.size().x, mesh.size().y) : 0.1 * sideways;
  }
  options_.isUnrolled = true;
  unrolled_ = stretch_;
  const std::vector<double> distances = distancesOnFence(stretch_, mesh, options_);
  for (std::size_t point = 0; point < distances.size(); ++point)
  {
    unrolled_.path[point] = { distances[point], 0, stretch_.path[point].z };
  }
}

std::vector<wells::Well> WellFigure::soundings() const
{
  const QuadSection fence = fences({ stretch_ }, mesh_, options_);
  wells::Well foot;
  for (std::size_t point = 0; point < fence.points.size(); point += 2)
  {
    foot.path.push_back(fence.cutCoordinates[point]);
  }
  foot.measure(0);
  constexpr int gaps = 60;
  std::vector<wells::Well> lines(gaps + 1);
  for (int line = 0; line <= gaps; ++line)
  {
    const Vec3 at = foot.pointAt(foot.measuredDepths.back() * line / gaps);
    lines[line].path = { { at.x, at.y, mesh_.high.z }, at };
    lines[line].measure(-mesh_.high.z);
  }
  return lines;
}

double WellFigure::along(double measuredDepth) const
{
  return unrolled_.pointAt(measuredDepth)[isSteep_ ? 2 : 0];
}

Vec3 WellFigure::place(double along, double across) const
{
  return isSteep_ ? Vec3{ across, 0, along } : Vec3{ along, 0, across };
}

QuadSection WellFigure::draw(
  Box rock, const std::vector<Crossing>& crossings, const std::vector<LogTrack>& tracks) const
{
  Box limits = mesh_;
  limits.low.z = rock.low.z - 0.05 * rock.size().z;
  limits.high.z = rock.high.z + 0.1 * rock.size().z;
  QuadSection figure = fences({ stretch_ }, limits, options_);
  const Box section = boundsOf(figure.points);
  const double unit = isSteep_ ? section.size().x : -section.size().z;
  double next = isSteep_ ? section.high.x + 0.13 * unit : section.low.z + 0.25 * unit;
  addDepthAxis(figure, next, isSteep_ ? -0.008 * unit : 0.02 * unit);
  next += (isSteep_ ? 0.05 : 0.35) * unit;
  for (const LogTrack& track : tracks)
  {
    Box frame = section;
    const int across = isSteep_ ? 0 : 2;
    const double far = next + (isSteep_ ? 0.2 : 0.45) * unit;
    frame.low[across] = std::min(next, far);
    frame.high[across] = std::max(next, far);
    addTrack(figure, track, crossings, frame);
    next = far + (isSteep_ ? 0.09 : 0.22) * unit;
  }
  return figure;
}

void WellFigure::addDepthAxis(QuadSection& figure, double across, double tick) const
{
  const Box section = boundsOf(figure.points);
  const int axis = isSteep_ ? 2 : 0;
  const Mark::Side side = isSteep_ ? Mark::Side::Left : Mark::Side::Below;
  const double first = unrolled_.measuredDepths.front();
  const double last = unrolled_.measuredDepths.back();
  figure.marks.push_back(
    { { place(section.high[axis], across) }, "MD", isSteep_ ? Mark::Side::Above : side });
  figure.marks.push_back(
    { { place(section.low[axis], across), place(section.high[axis], across) }, "" });
  const double step = roundStep((last - first) / 8);
  for (int count = 0; count < 10; ++count)
  {
    const double depth = (std::ceil(first / step) + count) * step + 0.0;
    if (const double at = along(depth);
        depth <= last && at >= section.low[axis] && at <= section.high[axis])
    {
      figure.marks.push_back({ { place(at, across + tick), place(at, across) },
        text(std::setprecision(12), depth), side });
    }
  }
}

void WellFigure::addTrack(QuadSection& figure, const LogTrack& track,
  const std::vector<Crossing>& crossings, const Box& frame) const
{
  std::vector<Mark>& marks = figure.marks;
  const TrackScale scale(track);
  const Mark::Side side = isSteep_ ? Mark::Side::Below : Mark::Side::Left;
  marks.push_back({ { { frame.centre().x, 0, frame.high.z } }, track.title });
  marks.push_back(
    { { frame.corner(0), frame.corner(1), frame.corner(5), frame.corner(4), frame.corner(0) },
      "" });
  marks.push_back({ { frame.corner(0) }, scale.label(false), side });
  marks.push_back({ { frame.corner(isSteep_ ? 1 : 4) }, scale.label(true), side });

  const int across = isSteep_ ? 0 : 2;
  bool isJoined = false;
  const auto add = [&](double depth, double value, Mark::Ink ink)
  {
    const Vec3 at =
      place(along(depth), frame.low[across] + frame.size()[across] * scale.shareOf(value));
    const bool isInside = isFinite(at) && frame.grown(frame.size() * 1e-9).touches({ at, at }) &&
      depth >= unrolled_.measuredDepths.front() && depth <= unrolled_.measuredDepths.back();
    if (isInside)
    {
      (isJoined ? marks.back() : marks.emplace_back(Mark{ {}, "", side, ink }))
        .points.push_back(at);
    }
    isJoined = isInside;
  };
  for (std::size_t cell = 0; cell < track.model.size(); ++cell)
  {
    const auto [id, entry, exit] = crossings[cell];
    isJoined = isJoined && entry - crossings[cell - 1].exit < 1e-3 * (exit - entry);
    add(entry, track.model[cell], Mark::Ink::Model);
    add(exit, track.model[cell], Mark::Ink::Model);
  }
  isJoined = false;
  for (std::size_t point = 0; point < track.measured.size(); ++point)
  {
    add(whole_.measuredDepths[point], track.measured[point], Mark::Ink::Measured);
  }
}

} // namespace outcrop::sections
