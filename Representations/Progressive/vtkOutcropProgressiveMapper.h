#pragma once

#include "Representations/Common/BlockLookBuffer.h"
#include "Representations/Common/WireTexture.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Progressive/RefinedBuffers.h"

#include <vtkSphere.h>

/// Adapts a progressive mesh to the view or to a region, and draws it.
class vtkOutcropProgressiveMapper : public vtkOutcropMapper
{
public:
  static vtkOutcropProgressiveMapper* New();
  vtkTypeMacro(vtkOutcropProgressiveMapper, vtkOutcropMapper);

  struct Settings
  {
    outcrop::progressive::RefinementOptions refinement;
    bool isByRegion = false;
    vtkSmartPointer<vtkSphere> region;
    /// The fraction of the triangles that is kept outside it.
    double outsideDetail = 0.01;
    /// The share of a channel by which colours may differ under one vertex.
    double colorTolerance = 0.05;
    bool drawsEdges = false;
    bool isFrozen = false;
  };
  Settings Options;

  /// Made from the blocks. Null frees its memory.
  void SetSurface(std::unique_ptr<outcrop::progressive::RefinedSurface> surface);
  outcrop::progressive::RefinedSurface* GetSurface() const { return this->Surface.get(); }

  std::size_t GetGpuBytes() const { return this->Buffers ? this->Buffers->bytes() : 0; }

protected:
  vtkOutcropProgressiveMapper() = default;
  ~vtkOutcropProgressiveMapper() override;

  void Draw(const outcrop::Drawing& drawing) override;
  void FillExport(vtkPolyData& surface) override { this->FillExportWithFaces(surface, nullptr); }
  outcrop::Box GetDrawnBounds() const override;
  void FreeGpuMemory() override;

private:
  void WeighColors(const outcrop::Coloring& coloring);
  void Adapt(const outcrop::ModelView& view, bool isOpaque);

  std::unique_ptr<outcrop::progressive::RefinedSurface> Surface;
  std::optional<outcrop::progressive::RefinedBuffers> Buffers;
  std::optional<outcrop::WireTexture> Lines;
  std::optional<outcrop::BlockLookBuffer> CornerLooks;
  /// What the surface's errors and its present mesh were made for.
  std::uint64_t ColorsKey = 0;
  std::optional<std::uint64_t> FrameKey;
};
