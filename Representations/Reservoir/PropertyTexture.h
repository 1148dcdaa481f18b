#pragma once

#include "Representations/Common/ColorTable.h"
#include "Representations/Reservoir/ReservoirScene.h"

#include <optional>

namespace outcrop::reservoir
{

/// The values of a reservoir's visible cells on the GPU, for Shaders/PropertyTexture.glsl.
/// Each of the three ways of filling it uploads only what has changed, and sets its options.
class PropertyTexture
{
public:
  /// The scene must outlive this.
  explicit PropertyTexture(const ReservoirScene& scene);

  /// A point array is averaged over each cell. `inputVersion` changes with the input's arrays.
  void color(const Coloring& coloring, const HexCells& cells, std::uint64_t inputVersion,
    ShaderOptions& options);
  void colorTernary(const MeshBlocks& input, std::uint64_t inputVersion, ShaderOptions& options);
  void label(const Buffer<Rgba>& cellColors, ShaderOptions& options);

  /// Uploads the faces that are faults, the first time.
  void addFaults();

  void setUniforms(Shader& shader) const;
  std::size_t bytes() const;

private:
  void uploadValues(const Coloring& coloring, const HexCells& cells);
  void uploadFloats(Buffer<float> texels, int width, bool smooth);

  const ReservoirScene& scene_;
  GpuBuffer pages_{ "the property's bricks" };
  GpuBuffer values_{ "the property" };
  ColorTable table_;
  GpuBuffer faults_{ "the faults" };
  std::optional<std::uint64_t> valuesKey_;
};

} // namespace outcrop::reservoir
