#pragma once

#include "Core/Raster/Isolines.h"
#include "Representations/Common/Coloring.h"

#include <optional>

namespace outcrop
{

/// A colouring's table and isolines on the GPU, uploaded when they change.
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
    if (std::vector<double> places = coloring.isolines(); places != places_ && !places.empty())
    {
      const raster::IsolineTable table(places);
      isolines_.uploadTexels(table.entries, GL_RG32F);
      span_ = { table.first, table.entriesPerUnit };
      places_ = std::move(places);
    }
  }

  void setUniforms(Shader& shader) const
  {
    shader.set("colorTable", colors_);
    shader.set("isolineTable", isolines_);
    shader.set("isolineSpan", span_[0], span_[1]);
  }
  std::size_t bytes() const { return colors_.bytes() + isolines_.bytes(); }

private:
  GpuBuffer colors_{ "the colour map" };
  std::optional<std::uint64_t> key_;
  GpuBuffer isolines_{ "the isolines" };
  std::vector<double> places_;
  std::array<double, 2> span_{};
};

} // namespace outcrop
