#pragma once

#include "Representations/Sections/SectionGeometry.h"
#include "Representations/Wireframe/vtkOutcropWireframeMapper.h"

/// Draws a section as it is, with a shader that finds each fragment's cell.
class vtkOutcropCrossSectionMapper : public vtkOutcropWireframeMapper
{
public:
  static vtkOutcropCrossSectionMapper* New();
  vtkTypeMacro(vtkOutcropCrossSectionMapper, vtkOutcropWireframeMapper);

  /// Of the blocks. An empty one frees all memory.
  void SetIndex(outcrop::sections::SectionIndex index);

  void SetSection(outcrop::sections::Section section) { this->Section = std::move(section); }

  /// Of the index and its values.
  std::size_t GetGpuBytes() const override;
  bool DrawsFaces() const override { return false; }
  bool HasTranslucentPolygonalGeometry() override;

protected:
  vtkOutcropCrossSectionMapper() = default;
  ~vtkOutcropCrossSectionMapper() override;

  void Draw(const outcrop::Drawing& drawing) override;
  void FillExport(vtkPolyData& /*surface*/) override { RefuseExport(); }
  outcrop::Box GetDrawnBounds() const override;
  bool ReachesBeforeNearPlane(const outcrop::ModelView& view) const override;
  bool DrawsCurvedCells() const override
  {
    return this->Index.mesh && !this->Index.mesh->locator.pieces().shapes.empty();
  }
  void FreeGpuMemory() override;

private:
  void DrawSkin(const outcrop::Drawing& drawing);
  void DrawPart(const outcrop::Drawing& drawing, std::size_t index);

  outcrop::sections::SectionIndex Index;
  outcrop::sections::Section Section;

  std::unique_ptr<outcrop::sections::SearchBuffers> Buffers;
  std::unique_ptr<outcrop::sections::PlaneGeometry> Planes;
  std::unique_ptr<outcrop::LimitBuffer> Limits;
  std::unique_ptr<outcrop::BlockLookBuffer> PieceLooks;

  struct UploadedSurface
  {
    std::weak_ptr<const outcrop::sections::SectionSurface> source;
    std::unique_ptr<outcrop::sections::SurfaceGeometry> geometry;
  };
  /// For each part.
  std::vector<UploadedSurface> Surfaces;
};
