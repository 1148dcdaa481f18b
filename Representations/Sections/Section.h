#pragma once

#include "Core/Sections/Shapes/SectionPlanes.h"
#include "Core/Sections/Shapes/SectionSurface.h"
#include "Core/Wireframe/CutFaces.h"
#include "Core/Wireframe/Strokes.h"
#include "Representations/Common/LimitBuffer.h"
#include "Representations/Common/Matrix.h"

#include <memory>
#include <variant>

namespace outcrop::sections
{

struct PosedSurface
{
  std::shared_ptr<const SectionSurface> surface;
  Matrix pose;
};

struct SectionPart
{
  std::variant<SectionPlanes, std::vector<Polygon>, PosedSurface> shape;
  /// Of a cut-out: what is left of the mesh's outer faces, and how far the part is moved.
  std::shared_ptr<const wireframe::CutFaces> faces = nullptr;
  Vec3 shift{ 0, 0, 0 };
  /// Of a cut-out: the sides of its volume, and whether what is within them is kept.
  std::vector<Affine> sides{};
  bool isPiece = false;
  /// What is shown of beams and shells; may be null.
  std::shared_ptr<const wireframe::Strokes> strokes = nullptr;
};

/// False if its shape keeps out of a box.
bool mayMeet(const SectionPart& part, const Box& box);

/// Where it samples a mesh with these bounds, as flat convex polygons.
std::vector<Polygon> sampledPolygons(const SectionPart& part, const Box& mesh);

/// What the limits of height leave of them.
std::vector<Polygon> limitedPolygons(std::vector<Polygon> polygons, const SectionLimits& limits);

/// All that the Cross Section representation draws of a mesh.
struct Section
{
  std::vector<SectionPart> parts;
  SectionLimits limits;
  /// Round all that may be drawn.
  Box bounds;
  /// Whether the mesh's outer faces are drawn faintly round it.
  bool hasSkin = false;
};

/// Changes with the shapes of the parts.
std::uint64_t shapeKeyOf(const Section& section);

} // namespace outcrop::sections
