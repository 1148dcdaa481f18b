#pragma once

#include "Core/Samples/SamplePlant.h"

namespace outcrop::farvox
{

/// Adds the solids of a plant design system to a mesh. All are closed, and wound outwards.
class PlantShapes
{
public:
  /// A circle on an axis: how far along, and its radius.
  using Ring = std::array<float, 2>;

  explicit PlantShapes(PlantMesh& mesh)
    : mesh_(mesh)
  {
  }

  /// What follows belongs to this part.
  void beginPart(std::string name, Color color, float temperature);

  void box(Vec3f low, Vec3f high);
  /// An I-beam along x or y, under the line between two points.
  void beam(Vec3f from, Vec3f to, float height);
  /// A solid of revolution about a unit axis.
  void lathe(Vec3f base, Vec3f axis, std::initializer_list<Ring> rings, int sides);
  void rod(Vec3f from, Vec3f to, float radius, int sides);
  /// A tube through the points, with bends at the inner ones.
  void pipe(const std::vector<Vec3f>& route, float radius, int sides);
  void torus(Vec3f centre, Vec3f axis, float radius, float thickness, int steps, int sides);

  /// A unit vector across a unit axis.
  static Vec3f across(Vec3f axis);

private:
  std::int32_t addRing(Vec3f centre, Vec3f axis, Vec3f start, float radius, int sides);
  void join(std::int32_t from, std::int32_t to, int sides);
  void cap(std::int32_t ring, int sides, bool isEnd);

  PlantMesh& mesh_;
};

} // namespace outcrop::farvox
