#pragma once

#include "Core/Wireframe/Strokes.h"
#include "Representations/Common/BlockLookBuffer.h"
#include "Representations/Common/ColorTable.h"
#include "Representations/Common/LimitBuffer.h"

namespace outcrop::wireframe
{

/// Strokes on the GPU with their values, for Shaders/Strokes.vert.glsl.
class StrokeBuffers
{
public:
  explicit StrokeBuffers(std::shared_ptr<const Strokes> strokes)
    : strokes_(std::move(strokes))
  {
  }

  /// Whether nothing else holds its strokes any longer.
  bool isForgotten() const { return strokes_.use_count() == 1; }

  /// These upload only what has changed. `inputVersion` changes with the input.
  void place(const MeshBlocks& input, std::uint64_t inputVersion);
  void color(const Coloring& coloring, std::uint64_t inputVersion);
  /// Gives each cell of the input this colour, until the next call of color().
  void label(const Buffer<Rgba>& cellColors);

  void draw(
    Shader& shader, const Drawing& drawing, const MeshBlocks& input, const SectionLimits& limits);

private:
  std::shared_ptr<const Strokes> strokes_;
  Vec3 centre_{};
  GpuBuffer ends_{ "the lines" };
  GpuBuffer values_{ "the values of the lines" };
  ColorTable table_;
  BlockLookBuffer looks_;
  LimitBuffer limits_;
  std::optional<std::uint64_t> endsKey_;
  std::optional<std::uint64_t> valuesKey_;
};

} // namespace outcrop::wireframe
