#pragma once

#include "Filters/Common/GeometryHash.h"
#include "Representations/Sections/Section.h"

namespace outcrop::sections
{

/// Keeps the beams and shells of a mesh, and what a section shows of them.
class ThinCutter
{
public:
  /// Throws an Error for a malformed cell.
  void setMesh(const MeshBlocks& input, GeometryKey geometry);

  bool empty() const { return mesh_.empty(); }
  const Box& bounds() const { return bounds_; }

  /// Gives its parts their strokes. The whole mesh has these bounds.
  void addStrokes(Section& section, const Box& bounds);

private:
  wireframe::ThinMesh mesh_;
  std::optional<std::uint64_t> cells_;
  std::vector<Vec3> positions_;
  Box bounds_;
  /// For each part of the last section.
  std::vector<std::shared_ptr<const wireframe::Strokes>> strokes_;
  std::optional<std::uint64_t> shape_;
};

} // namespace outcrop::sections
