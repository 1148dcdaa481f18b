#pragma once

#include "Core/Common/Progress.h"
#include "Core/Progressive/Simplify/ProgressiveMesh.h"

#include <string>

namespace outcrop::progressive
{

/// Which edge goes first: section 3.3 of Varela (2004).
enum class CollapseMetric
{
  Quadric,
  EdgeLength,
  TriangleArea,
  SplineLength
};

/// Where the vertex that replaces an edge goes.
enum class Placement
{
  Optimal,
  Midpoint,
  Endpoint
};

struct SimplifyOptions
{
  CollapseMetric metric = CollapseMetric::Quadric;
  Placement placement = Placement::Optimal;
  bool locksBorders = false;
  /// Edges where the surface bends by more degrees than this are kept.
  double featureAngle = 180;
  /// No collapse makes a triangle worse than this and than those it replaces. An equilateral
  /// triangle has 1 and a line 0.
  double leastQuality = 0.02;
  /// Other processes have the rest of the surface, so borders and lines where sheets meet stay.
  bool isPiece = false;
};

/// Why an edge may not collapse.
enum class Refusal : std::uint8_t
{
  None,
  Locked,
  Junction,
  KeptLine,
  Link,
  Border,
  Valence,
  FoldOver,
  ZeroVolume,
  ThinTriangle,
  SelfIntersection,
  Overhang
};
using RefusalCounts = std::array<std::uint64_t, 12>;

/// The end of a sentence: "would fold the surface over".
const char* describe(Refusal refusal);
/// The same for the edges of a mesh: "12 edges would..., 3 would...", the commonest reason first.
std::string describe(const RefusalCounts& counts);

struct Simplified
{
  ProgressiveMesh mesh;
  /// Of the edges of the coarsest level.
  RefusalCounts refusals{};

  /// For each vertex: a point of the soup at its place.
  Buffer<std::uint32_t> points;
  /// For each triangle: the soup's points. Empty if those are the points of its vertices.
  Buffer<TriangleIds> cornerPoints;
  /// For each triangle: the soup's cell.
  Buffer<std::uint32_t> cells;
};

/// Collapses edges until none may go. The result is the same on any number of threads.
Simplified simplify(
  TriangleSoup soup, const SimplifyOptions& options, const Progress& progress = Progress());

} // namespace outcrop::progressive
