#pragma once

#include "Representations/LocatorBuffers.h"
#include "Representations/SectionGeometry.h"
#include "Representations/vtkOutcropMapper.h"

#include <variant>

namespace outcrop
{

struct PlacedSurface
{
  std::shared_ptr<const SectionSurface> surface;
  /// Of the surface's points, before the placement.
  Box bounds;
  Matrix placement;
};

using Section = std::variant<std::monostate, SectionPlanes, PlacedSurface>;

} // namespace outcrop

/// Draws a section as it is, with a shader that finds each fragment's cell.
class vtkOutcropCrossSectionMapper : public vtkOutcropMapper
{
public:
  static vtkOutcropCrossSectionMapper* New();
  vtkTypeMacro(vtkOutcropCrossSectionMapper, vtkOutcropMapper);

  /// Located from the blocks. Null frees all memory.
  void SetMesh(std::shared_ptr<const outcrop::LocatedMesh> mesh);
  const outcrop::LocatedMesh* GetMesh() const { return this->Mesh.get(); }

  void SetSection(outcrop::Section section) { this->Section = std::move(section); }

  /// Of the mesh, its locator and its values.
  std::size_t GetGpuBytes() const;

protected:
  vtkOutcropCrossSectionMapper() = default;
  ~vtkOutcropCrossSectionMapper() override;

  void Draw(vtkRenderer& renderer, vtkActor& actor, const outcrop::Coloring& coloring) override;
  outcrop::Box GetDrawnBounds() const override;
  void FreeGpuMemory() override;

private:
  void UploadSection(outcrop::ShaderOptions& options);
  void UploadLabels(vtkHardwareSelector& selector, outcrop::ShaderOptions& options);

  std::shared_ptr<const outcrop::LocatedMesh> Mesh;
  outcrop::Section Section;

  std::unique_ptr<outcrop::LocatorBuffers> Buffers;
  std::unique_ptr<outcrop::PlaneGeometry> Planes;
  std::unique_ptr<outcrop::SurfaceGeometry> Surface;
  std::weak_ptr<const outcrop::SectionSurface> UploadedSurface;
};
