#pragma once

#include "Core/Geometry/FaceTriangles.h"
#include "Core/Wireframe/FaceSet.h"

namespace outcrop::wireframe
{

/// Three coordinates for the half-line texture. A line runs wherever one is 0 or `wireSpan`.
using WireCoordinates = std::array<std::uint8_t, 3>;
/// Many numbers of steps across a curved face divide it.
constexpr int wireSpan = 240;

/// Turns faces into triangles whose coordinates outline them, sharing vertices where the
/// coordinates agree. After section 6.1 of Abraham's thesis, in the mirrored form
/// throughout: a quad's corners alternate in two coordinates, and a triangle's take any three of
/// four codes, of which each two agree in just one coordinate.
class WireCoordinateAssigner
{
public:
  struct Vertex
  {
    std::uint32_t point;
    /// Of the face whose triangles end in this vertex, if any does.
    std::uint32_t cell;
    WireCoordinates coordinates;
    bool endsFace;
    std::uint32_t element = FaceSet::flat;
  };

  /// For faces of the set with up to this many corners in all.
  WireCoordinateAssigner(const FaceSet& set, std::size_t cornerCount);

  void add(const FaceSet::Face& face, bool reversed);

  const std::vector<Vertex>& vertices() const { return vertices_; }
  /// The last vertex of each belongs to its face alone, so flat shading can give it a cell's value.
  const std::vector<TriangleIds>& triangles() const { return triangles_; }

private:
  static constexpr std::uint32_t none = UINT32_MAX;

  /// The vertices at a point: by four codes for triangles, then four for quads.
  struct Shared
  {
    std::uint32_t point = none;
    /// A bit for each code that has a vertex.
    std::uint32_t codes = 0;
    std::array<std::uint32_t, 8> vertices{};
  };

  Shared& sharedAt(std::uint32_t point);
  template <std::size_t Corners, std::size_t Choices>
  void addShared(const std::array<std::array<int, Corners>, Choices>& choices, std::uint32_t cell);
  void addCurved(const FaceSet::Face& face, bool reversed);
  void addSplit(const std::vector<TriangleIds>& pieces, std::uint32_t cell);

  const FaceSet& set_;
  /// A hash table, by point.
  std::vector<Shared> shared_;
  /// Of the face that is being added.
  std::vector<std::uint32_t> corners_;
  std::vector<Vertex> vertices_;
  std::vector<TriangleIds> triangles_;
};

} // namespace outcrop::wireframe
