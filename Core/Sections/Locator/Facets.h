#pragma once

#include "Core/Sections/Locator/VolumeMesh.h"

namespace outcrop::sections
{

/// The faces of a polyhedron. Each lists its points in turn, in either direction.
struct PolyhedronFaces
{
  std::vector<PointId> points;
  /// Face i ends before points[ends[i]].
  std::vector<std::size_t> ends;

  void clear()
  {
    points.clear();
    ends.clear();
  }
  void endFace() { ends.push_back(points.size()); }
};

/// A triangle, which repeats its last corner, or a twisted quadrilateral.
struct Facet
{
  std::array<PointId, 4> corners;

  bool isTriangle() const { return corners[2] == corners[3]; }
  void turnOver()
  {
    const auto [a, b, c, d] = corners;
    corners = { c, b, a, isTriangle() ? a : d };
  }
};

/// Splits faces into facets by the positions of their points alone, so that the two cells at a face
/// split it alike even where they do not share its points. Each thread needs its own.
class FaceSplitter
{
public:
  /// A twisted face with four corners can stay whole, to fit that of a hexahedron.
  FaceSplitter(const Buffer<Vec3>& points, bool keepsQuadrilaterals);

  /// Appends facets that turn as the face does. False for a concave face of over `mostCorners`.
  bool split(const PointId* first, const PointId* last, std::vector<Facet>& facets);

  /// The best triangles take the cube of this in time.
  static constexpr std::size_t mostCorners = 256;

private:
  bool takeRing(const PointId* first, const PointId* last);
  double shapeOf(std::size_t a, std::size_t b, std::size_t c) const;
  bool isTwisted() const;
  void findBestTriangles();
  void addTriangles(std::size_t from, std::size_t to, std::vector<Facet>& facets) const;

  const Buffer<Vec3>& points_;
  bool keepsQuadrilaterals_;
  std::vector<PointId> ring_;
  /// From the ring's first point.
  std::vector<Vec3> offsets_;
  Vec3 area_{ 0, 0, 0 };

  /// For the part of the ring from one corner to another: the shape of its worst triangle, and the
  /// tip of the triangle over the chord between them.
  struct Choice
  {
    double worst;
    std::size_t tip;
  };
  std::vector<Choice> choices_;
};

/// Turns facets over until each runs along its edges against its neighbours.
void orientAlike(std::vector<Facet>& facets);

} // namespace outcrop::sections
