#pragma once

#include "Core/Sections/Shapes/Crossings.h"
#include "Core/Sections/Shapes/Fences.h"

namespace outcrop::sections
{

struct LogTrack
{
  std::string title;
  bool isLogarithmic;
  /// For each crossing, or empty.
  std::vector<double> model;
  /// For each point of the well, or empty.
  std::vector<double> measured;
};

/// A well's unrolled fence, with an axis of measured depth and tracks of logs. Those lie below it
/// and share its length, or for a steep well beside it, and share its depth.
class WellFigure
{
public:
  /// For the stretch between two measured depths. An extension of 0 is chosen to suit.
  WellFigure(
    const wells::Well& well, double entry, double exit, const Box& mesh, FenceOptions options);

  /// Upright lines along the fence, through all of the mesh.
  std::vector<wells::Well> soundings() const;

  /// It reaches as high and as low as the box `rock`.
  QuadSection draw(
    Box rock, const std::vector<Crossing>& crossings, const std::vector<LogTrack>& tracks) const;

private:
  /// x, or for a steep well z.
  double along(double measuredDepth) const;
  Vec3 place(double along, double across) const;
  void addDepthAxis(QuadSection& figure, double across, double tick) const;
  void addTrack(QuadSection& figure, const LogTrack& track, const std::vector<Crossing>& crossings,
    const Box& frame) const;

  const wells::Well& whole_;
  wells::Well stretch_;
  /// The stretch in the figure's plane.
  wells::Well unrolled_;
  Box mesh_;
  FenceOptions options_;
  bool isSteep_;
};

} // namespace outcrop::sections
