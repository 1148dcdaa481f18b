#pragma once

#include "Core/Reservoir/Grid/CornerPointMesh.h"
#include "Core/Wells/Well.h"

#include <array>

namespace outcrop::reservoir
{

/// Where a connection lies along a well of segments.
struct SegmentPlace
{
  /// The measured depths of its ends.
  double from;
  double to;
  int branch;
};

/// Where a well is open to a cell, or could be.
struct Connection
{
  /// The corners of the cell, with I fastest and then J; z is minus the depth.
  std::array<Vec3, 8> corners;
  /// From 1.
  Vec3i index;
  bool isOpen;
  /// 0 for the global grid.
  int grid = 0;
  std::optional<SegmentPlace> along = std::nullopt;
};

/// A height clear of the active cells above and below a connection.
double headHeight(
  const CornerPointGeometry& geometry, const ActiveCells& active, const Connection& first);

/// A simulator knows no more of a well than its connections. Each branch is a path through their
/// centres and on to the far side of its last cell. The first comes straight down from
/// `headHeight`. The curves I, J, K, ConnectionOpen and, on request, Grid are NaN at the points
/// that are no connection. If all connections lie on segments, those give the branches, the order
/// and the measured depths; otherwise MD is the length of the path, as if it were vertical from sea
/// level.
std::vector<wells::Well> branchesThrough(const wells::Well& identity,
  std::vector<Connection> connections, double headHeight, bool withGrid = false);

} // namespace outcrop::reservoir
