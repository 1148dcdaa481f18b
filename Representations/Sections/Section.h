#pragma once

#include "Core/Sections/Shapes/SectionPlanes.h"
#include "Core/Sections/Shapes/SectionSurface.h"
#include "Core/Wireframe/CutSkin.h"
#include "Representations/Common/Matrix.h"

#include <memory>
#include <variant>

namespace outcrop
{

struct PlacedSurface
{
  std::shared_ptr<const SectionSurface> surface;
  Matrix placement;
};

struct SectionPart
{
  std::variant<SectionPlanes, std::vector<Polygon>, PlacedSurface> shape;
  /// Of a cut-out: what is left of the mesh's skin, and how far the part is moved.
  std::shared_ptr<const CutSkin> skin = nullptr;
  Vec3 shift{ 0, 0, 0 };
};

/// False if its shape keeps out of a box.
bool mayMeet(const SectionPart& part, const Box& box);

struct SectionLimits
{
  /// The lowest and the highest z that is shown.
  std::optional<std::pair<double, double>> heights;
  /// For each cell, 1 if it is shown; null if all are.
  std::shared_ptr<const Buffer<std::uint8_t>> cells;

  bool any() const { return heights || cells; }
};

/// All that the Cross Section representation draws of a mesh.
struct Section
{
  std::vector<SectionPart> parts;
  SectionLimits limits;
  /// Where it is drawn, if that is not within the mesh's box.
  Box bounds;
};

} // namespace outcrop
