#pragma once

#include "Core/Wireframe/CutFaces.h"
#include "Representations/Common/ColorTable.h"
#include "Representations/Common/CurvedValues.h"
#include "Representations/Common/ModelView.h"
#include "Representations/Common/OcclusionCulling.h"

#include <optional>

class vtkOpenGLState;

namespace outcrop::wireframe
{

/// A WireMesh on the GPU, with its values and normals, for Shaders/TexturedWireframe.vert.glsl.
/// The mesh must outlive it.
class WireBuffers
{
public:
  explicit WireBuffers(const WireMesh& mesh);

  /// These two upload only what has changed. `inputVersion` changes with the input's arrays.
  void color(const Coloring& coloring, std::uint64_t inputVersion);
  void shade(const MeshBlocks& input, std::uint64_t inputVersion, bool isSmooth);

  /// Gives each cell of the input this colour, until the next call of color().
  void label(const Buffer<Rgba>& cellColors);

  void addOptions(ShaderOptions& options) const;

  /// With `part`, only the whole triangles of that.
  void draw(Shader& shader, vtkOpenGLState& state, const ModelView& view, bool isOpaque,
    const CutFaces* part, OcclusionCulling& occlusion);
  /// For a shader with CUT_TRIANGLES.
  void drawPieces(Shader& shader, const ModelView& view, const CutFaces& part);

  std::size_t bytes() const;

private:
  void uploadCurved(const Buffer<float>& values, int width);
  Matrix setUniforms(Shader& shader, const ModelView& view) const;
  template <typename Value>
  void uploadValues(
    const Buffer<Value>& values, bool areOnPoints, std::size_t width, GLenum format);

  const WireMesh& mesh_;
  GpuBuffer vertices_{ "the surface's vertices" };
  GpuBuffer triangles_{ "the surface's triangles" };
  GpuBuffer normals_{ "the surface's normals" };
  GpuBuffer values_{ "the array's values" };
  GpuBuffer seam_{ "the seam of the cut-out" };
  GpuBuffer owners_{ "the curved faces" };
  CurvedValues curved_;
  ColorTable table_;
  bool lacksSomeNormals_ = false;
  std::optional<std::uint64_t> normalsKey_;
  std::optional<std::uint64_t> valuesKey_;
};

} // namespace outcrop::wireframe
