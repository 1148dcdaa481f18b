#pragma once

#include "Representations/Common/BlockLookBuffer.h"
#include "Representations/Common/LimitBuffer.h"
#include "Representations/Common/WireTexture.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Wireframe/StrokeBuffers.h"
#include "Representations/Wireframe/WireBuffers.h"

/// Draws faces with their outlines in one pass, from a mipmapped texture of half a line. It is all
/// of Textured Wireframe, and the outside of a cut-out.
class vtkOutcropWireframeMapper : public vtkOutcropMapper
{
public:
  static vtkOutcropWireframeMapper* New();
  vtkTypeMacro(vtkOutcropWireframeMapper, vtkOutcropMapper);

  /// Made from the blocks. Null frees its memory.
  void SetFaces(std::shared_ptr<const outcrop::wireframe::WireMesh> faces);
  const outcrop::wireframe::WireMesh* GetFaces() const { return this->Faces.get(); }
  /// The blocks' lines and vertices, or null, and the box that they fill.
  void SetBeams(
    std::shared_ptr<const outcrop::wireframe::Strokes> beams, const outcrop::Box& bounds);

  virtual std::size_t GetGpuBytes() const;
  bool DrawsFaces() const override { return true; }

protected:
  vtkOutcropWireframeMapper() = default;
  ~vtkOutcropWireframeMapper() override;

  void Draw(const outcrop::Drawing& drawing) override;
  void FillExport(vtkPolyData& surface) override { this->FillExportWithFaces(surface, nullptr); }
  outcrop::Box GetDrawnBounds() const override;
  bool DrawsCurvedCells() const override { return this->Faces && this->Faces->curved; }
  void FreeGpuMemory() override;

  /// All of the faces, or with `part` only that.
  void DrawFaces(const outcrop::Drawing& drawing, const outcrop::wireframe::CutFaces* part,
    const outcrop::SectionLimits& limits, bool hasLines);
  /// They may be null.
  void DrawStrokes(const outcrop::Drawing& drawing,
    const std::shared_ptr<const outcrop::wireframe::Strokes>& strokes,
    const outcrop::SectionLimits& limits);

private:
  std::shared_ptr<const outcrop::wireframe::WireMesh> Faces;
  std::optional<outcrop::wireframe::WireBuffers> FaceBuffers;
  std::optional<outcrop::WireTexture> Lines;
  std::optional<outcrop::LimitBuffer> FaceLimits;
  std::optional<outcrop::BlockLookBuffer> FaceLooks;
  std::shared_ptr<const outcrop::wireframe::Strokes> Beams;
  outcrop::Box BeamBounds;
  std::map<const outcrop::wireframe::Strokes*, outcrop::wireframe::StrokeBuffers> StrokesOnGpu;
  /// It outlasts the buffers, as faces that move keep their clusters.
  outcrop::OcclusionCulling Occlusion;
};
