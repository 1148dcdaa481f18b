#pragma once

#include "Filters/Sections/SectionIndexer.h"
#include "Representations/Common/ColorTable.h"

#include <optional>

namespace outcrop::sections
{

/// An index and its values on the GPU, for Shaders/Section.frag.glsl. Geometry goes up once, and
/// only what is needed of it.
class SearchBuffers
{
public:
  /// What the index points to must outlive the result.
  static std::unique_ptr<SearchBuffers> of(const SectionIndex& index);

  SearchBuffers() = default;
  virtual ~SearchBuffers() = default;
  SearchBuffers(const SearchBuffers&) = delete;
  SearchBuffers& operator=(const SearchBuffers&) = delete;

  /// Uploads the values and the colour table where they have changed. `inputVersion` changes with
  /// the arrays of the input.
  void color(const Coloring& coloring, std::uint64_t inputVersion);

  /// Gives each cell a colour in place of the values, until color() is called again.
  void label(const Buffer<Rgba>& cellColors);

  virtual const Lattice& lattice() const = 0;
  virtual const Occupancy& occupancy() const = 0;
  /// The most pieces that a fragment tests.
  virtual std::size_t longestSearch() const = 0;
  /// The cell of each piece that the shader can find.
  virtual const Buffer<CellId>& cells() = 0;

  virtual void addOptions(ShaderOptions& options) const = 0;
  virtual void setUniforms(Shader& shader) const;
  virtual std::size_t bytes() const;

protected:
  /// Reads `width` floats for each of some of the input's points, or with null for all.
  using PointReader = std::function<Buffer<float>(const Buffer<PointId>*)>;
  /// Those for each point that the shader can ask about, unless it reads them elsewhere.
  virtual Buffer<float> pointValues(const PointReader& read, int width) = 0;

private:
  void uploadValues(const Coloring& coloring);

  Buffer<float> numbers_;
  GpuBuffer values_{ "the array" };
  ColorTable table_;
  std::optional<std::uint64_t> valuesKey_;
};

} // namespace outcrop::sections
