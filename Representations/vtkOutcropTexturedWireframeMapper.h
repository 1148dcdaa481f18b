#pragma once

#include "Representations/WireBuffers.h"
#include "Representations/WireTexture.h"
#include "Representations/vtkOutcropMapper.h"

#include <memory>

/// Draws faces and their outlines in one pass, with the half-line texture.
class vtkOutcropTexturedWireframeMapper : public vtkOutcropMapper
{
public:
  static vtkOutcropTexturedWireframeMapper* New();
  vtkTypeMacro(vtkOutcropTexturedWireframeMapper, vtkOutcropMapper);

  /// Made from the blocks. Null frees all memory.
  void SetMesh(std::shared_ptr<const outcrop::WireMesh> mesh);

  /// Of the mesh and its values.
  std::size_t GetGpuBytes() const;

protected:
  vtkOutcropTexturedWireframeMapper() = default;
  ~vtkOutcropTexturedWireframeMapper() override;

  void Draw(vtkRenderer& renderer, vtkActor& actor, const outcrop::Coloring& coloring) override;
  outcrop::Box GetDrawnBounds() const override;
  void FreeGpuMemory() override;

private:
  std::shared_ptr<const outcrop::WireMesh> Mesh;
  std::optional<outcrop::WireBuffers> Buffers;
  std::optional<outcrop::WireTexture> Lines;
};
