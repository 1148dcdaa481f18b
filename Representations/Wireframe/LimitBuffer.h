#pragma once

#include "Representations/Common/Shader.h"
#include "Representations/Sections/Section.h"

namespace outcrop
{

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
