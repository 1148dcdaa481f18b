#pragma once

#include "Representations/Common/Coloring.h"

#include <optional>

namespace outcrop
{

/// A colouring's table on the GPU, uploaded when the colour map changes.
class ColorTable
{
public:
  void update(const Coloring& coloring)
  {
    if (coloring.kind() == Coloring::Kind::Values && key_ != coloring.tableKey())
    {
      colors_.uploadTexels(coloring.table(), GL_RGBA8);
      key_ = coloring.tableKey();
    }
  }

  void setUniforms(Shader& shader) const { shader.set("colorTable", colors_); }
  std::size_t bytes() const { return colors_.bytes(); }

private:
  GpuBuffer colors_{ "the colour map" };
  std::optional<std::uint64_t> key_;
};

} // namespace outcrop
