#include "Representations/Common/LimitBuffer.h"

#include "Core/Common/Parallel.h"

namespace outcrop
{

void LimitBuffer::addOptions(const SectionLimits& limits, ShaderOptions& options)
{
  options["LIMITS_HEIGHT"] = limits.heights.has_value();
  options["LIMITS_CELLS"] = limits.cells != nullptr;
}

void LimitBuffer::setUniforms(Shader& shader, const SectionLimits& limits,
  const Buffer<std::uint32_t>& cells, double origin, double step)
{
  if (limits.heights)
  {
    const auto level = [&](double z) { return std::clamp((z - origin) / step, -1e38, 1e38); };
    shader.set("shownHeights", level(limits.heights->first), level(limits.heights->second));
  }
  if (limits.cells && limits.cells != uploaded_.lock())
  {
    Buffer<std::uint8_t> ordered(cells.size());
    parallelFor(
      cells.size(), [&](std::size_t item) { ordered[item] = (*limits.cells)[cells[item]]; });
    shown_.uploadTexels(ordered, GL_R8);
    uploaded_ = limits.cells;
  }
  shader.set("shownCells", shown_);
}

} // namespace outcrop
