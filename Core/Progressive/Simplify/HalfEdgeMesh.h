#pragma once

#include "Core/Progressive/Simplify/Simplifier.h"

#include <memory>

namespace outcrop::progressive
{

/// An edge collapse or a vertex split, as VertexSplit tells, with any numbers for what it makes.
struct EdgeOperation
{
  std::uint32_t parent;
  std::uint32_t child;
  std::uint32_t left;
  std::uint32_t right;
  /// Each is noIndex if its vertex is.
  std::uint32_t leftTriangle;
  std::uint32_t rightTriangle;
};

EdgeOperation operationOf(const VertexSplit& split, std::uint32_t child);

/// The connectivity of an oriented manifold with borders, in CGAL's Surface_mesh. collapse() and
/// split() are exact inverses, in all the cases of section 4.4 of Varela (2004).
/// Vertices and triangles keep their numbers throughout.
class HalfEdgeMesh
{
public:
  /// Throws an Error if the triangles are no oriented manifold.
  HalfEdgeMesh(std::size_t vertexCount, const Buffer<TriangleIds>& triangles);
  ~HalfEdgeMesh();

  struct Spoke
  {
    std::uint32_t neighbour;
    /// Of the triangle between this neighbour and the next: 3 x its number + the centre's place in
    /// it. noIndex beyond a border.
    std::uint32_t corner;
  };
  using Ring = std::vector<Spoke>;

  /// Anticlockwise. On a border, the last has no triangle. Empty if the vertex has no triangles.
  void ring(std::uint32_t vertex, Ring& spokes) const;
  /// All noIndex if it has been collapsed.
  TriangleIds triangle(std::uint32_t number) const;
  Buffer<TriangleIds> triangles() const;
  bool hasEdge(std::uint32_t from, std::uint32_t to) const;

  /// False, with nothing changed, unless the wings fit the parent. The child and the triangles must
  /// be unused numbers.
  [[nodiscard]] bool split(const EdgeOperation& operation);

  /// Whether the topology allows it. The two must be neighbours.
  Refusal checkCollapse(std::uint32_t parent, std::uint32_t child) const;
  /// Merges the child into the parent, and returns what split() needs to undo that.
  EdgeOperation collapse(std::uint32_t parent, std::uint32_t child);

  /// What collapse() would return.
  EdgeOperation edge(std::uint32_t parent, std::uint32_t child) const;
  /// Makes the two triangles (left, parent, right) and (right, child, left). Both wings must be
  /// there, and not be neighbours.
  void flip(const EdgeOperation& edge);

private:
  struct Surface;
  std::unique_ptr<Surface> surface_;
};

} // namespace outcrop::progressive
