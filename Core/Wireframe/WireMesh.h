#pragma once

#include "Core/Common/Progress.h"
#include "Core/Curved/Terms.h"
#include "Core/Geometry/Box.h"
#include "Core/Wireframe/WireCoordinates.h"

#include <memory>
#include <optional>

namespace outcrop::wireframe
{

struct WireVertex
{
  /// From the centre of the mesh's bounds.
  Vec3f offset;
  WireCoordinates coordinates;
};

/// Triangles that lie close together, and are drawn or left out as one.
struct WireCluster
{
  std::uint32_t firstTriangle = 0;
  std::uint32_t triangleCount = 0;
  /// Of the vertices' offsets.
  Boxf bounds;
  /// It is part of closed shells, and wound anticlockwise seen from outside them.
  bool isClosed = false;
  /// The cosine of the widest angle between `axis` and a triangle's normal.
  double spread = -1;
  Vec3 axis{ 0, 0, 0 };
};

/// What the vertices of a mesh's curved faces are made from.
struct CurvedVertices
{
  /// Over the input's points.
  curved::Elements elements;
  curved::Terms terms;
  /// For each vertex, its element or FaceSet::flat.
  Buffer<std::uint32_t> owners;
};

/// Faces as triangles with coordinates for the half-line texture, laid out for the GPU.
struct WireMesh
{
  Box bounds;
  Buffer<WireVertex> vertices;
  /// For each vertex, the input's point, or on a curved face one of that face's.
  Buffer<std::uint32_t> points;
  /// For each vertex, the input's cell that the triangles ending in it show.
  Buffer<std::uint32_t> cells;
  Buffer<TriangleIds> triangles;
  std::vector<WireCluster> clusters;
  /// Null if no face is curved.
  std::shared_ptr<const CurvedVertices> curved;
  /// False if some were left out.
  bool hasAllFaces = true;

  /// Of any vector that `read` gives for the input's points.
  template <typename Read>
  Vec3 interpolated(std::size_t vertex, const Read& read) const
  {
    if (!curved || curved->owners[vertex] == FaceSet::flat)
    {
      return read(points[vertex]);
    }
    thread_local std::vector<Weight> weights;
    const WireCoordinates& at = vertices[vertex].coordinates;
    curved->elements.weightsAt(
      curved->owners[vertex], Vec3i{ at[0], at[1], 0 }.as<double>() / wireSpan, weights);
    Vec3 sum{ 0, 0, 0 };
    for (const auto [point, weight] : weights)
    {
      sum += std::abs(weight) > 1e-12 ? read(point) * weight : Vec3{ 0, 0, 0 };
    }
    return sum;
  }
};

/// Leaves out faces that have a corner which is not finite.
WireMesh makeWireMesh(const FaceSet& set, const Progress& progress = Progress());

/// The same triangles with each vertex at another position; nothing if one is not finite. A shell
/// that is deformed can turn inside out in places, so none counts as closed.
std::optional<WireMesh> movedWireMesh(const WireMesh& mesh, const Buffer<Vec3>& positions);

} // namespace outcrop::wireframe
