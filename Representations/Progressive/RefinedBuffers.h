#pragma once

#include "Core/Progressive/View/RefinedSurface.h"
#include "Representations/Common/ColorTable.h"
#include "Representations/Common/ModelView.h"

class vtkOpenGLState;

namespace outcrop::progressive
{

/// The present mesh of a RefinedSurface on the GPU, for Shaders/TexturedWireframe.vert.glsl. Each
/// call uploads only what has changed. The surface must outlive it.
class RefinedBuffers
{
public:
  explicit RefinedBuffers(RefinedSurface& surface);

  /// It comes first in each frame. `frame` changes when the vertices may have moved. Lines and the
  /// colours of cells need triangles that are `apart`, with vertices of their own.
  void layOut(std::uint64_t frame, bool apart);
  /// Of triangles that are apart.
  Buffer<std::uint32_t> cellsOfCorners() const;

  /// As for WireBuffers.
  void color(const Coloring& coloring, std::uint64_t inputVersion);
  void shade(const MeshBlocks& input, std::uint64_t inputVersion, bool usesGivenNormals);
  void label(const Buffer<Rgba>& cellColors);
  void addOptions(ShaderOptions& options) const;

  void draw(Shader& shader, vtkOpenGLState& state, const ModelView& view, bool hidesBacks);

  std::size_t bytes() const;

private:
  /// From one for each of the mesh's vertices to one for each that is drawn.
  template <typename Item>
  Buffer<Item> laidOut(const Buffer<Item>& items, std::size_t width = 1) const;
  /// From `width` for each point or cell of the input to as many for each vertex that is drawn.
  template <typename Value, typename Mix>
  Buffer<Value> atVertices(
    const Buffer<Value>& values, bool areOnPoints, std::size_t width, const Mix& mix) const;

  RefinedSurface& surface_;
  /// While triangles are apart: the mesh's vertex at each corner.
  Buffer<std::uint32_t> corners_;
  /// One of them has the values of the whole input.
  Buffer<float> numbers_;
  Buffer<Rgba> colors_;

  GpuBuffer vertices_{ "the surface's vertices" };
  GpuBuffer triangles_{ "the surface's triangles" };
  GpuBuffer lines_{ "the surface's edges" };
  GpuBuffer normals_{ "the surface's normals" };
  GpuBuffer values_{ "the array's values" };
  ColorTable table_;
  bool isApart_ = false;
  bool hasOwnNormals_ = false;
  bool lacksSomeNormals_ = false;

  /// What each was last made from.
  std::uint64_t layoutKey_ = 0;
  std::uint64_t verticesKey_ = 0;
  std::optional<std::uint64_t> normalsKey_;
  std::optional<std::uint64_t> inputKey_;
  std::optional<std::uint64_t> valuesKey_;
};

} // namespace outcrop::progressive
