#pragma once

#include "Core/Geometry/Polygon.h"
#include "Core/Sections/Shapes/QuadSection.h"
#include "Core/Wells/Well.h"

namespace outcrop::sections
{

struct FenceOptions
{
  /// Lines are extruded both ways along it, right through the mesh.
  Vec3 direction{ 0, 0, 1 };
  /// How far the fence goes on straight past each end of a line.
  double extension = 0;
  /// Of the fence through a line that runs along `direction`, such as a vertical well.
  double azimuth = 90;
  /// Laid flat in the plane y = 0, with the length along x, and with axes.
  bool isUnrolled = false;
};

/// A fence through each of the lines, across the box of a mesh. After Franceschin (2013), 5.1.
/// Lines that have a name are marked on it. Unrolled fences lie side by side.
QuadSection fences(
  const std::vector<wells::Well>& lines, const Box& mesh, const FenceOptions& options);

/// For each point of a line, how far along its fence it is.
std::vector<double> distancesOnFence(
  const wells::Well& line, const Box& mesh, const FenceOptions& options);

/// Whether the fence through a line passes through the box.
bool fenceMeets(const wells::Well& line, const Box& mesh, const FenceOptions& options);

/// Evenly spread lines right across the box: counts[0] run at `azimuth`, counts[1] square to it.
std::vector<wells::Well> diagramLines(const Box& mesh, std::array<int, 2> counts, double azimuth);

/// The plane through `origin` that falls by `dip` degrees towards `azimuth`, across the box. Its
/// distances run down the dip.
QuadSection dippingPlane(const Box& mesh, Vec3 origin, double azimuth, double dip);

/// The upright panels between consecutive points, as high as the box.
std::vector<Polygon> fencePanels(const std::vector<Vec3>& points, const Box& mesh);

} // namespace outcrop::sections
