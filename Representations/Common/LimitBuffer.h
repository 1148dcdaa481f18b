#pragma once

#include "Core/Common/Buffer.h"
#include "Representations/Common/Shader.h"

#include <memory>
#include <optional>

namespace outcrop
{

/// What the depth range and the K range of a section leave of it, and of the faces of a cut-out.
struct SectionLimits
{
  /// The lowest and the highest z that is shown.
  std::optional<std::pair<double, double>> heights;
  /// For each cell, 1 if it is shown; null if all are.
  std::shared_ptr<const Buffer<std::uint8_t>> cells;

  bool any() const { return heights || cells; }
};

/// A section's limits, for Shaders/Limits.glsl.
class LimitBuffer
{
public:
  static void addOptions(const SectionLimits& limits, ShaderOptions& options);

  /// `cells` has the cell of each item that the shader asks about. It measures heights from
  /// `origin` in units of `step`.
  void setUniforms(Shader& shader, const SectionLimits& limits, const Buffer<std::uint32_t>& cells,
    double origin, double step);

private:
  GpuBuffer shown_{ "the K range" };
  std::weak_ptr<const Buffer<std::uint8_t>> uploaded_;
};

} // namespace outcrop
