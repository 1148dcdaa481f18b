#pragma once

#include "Filters/Sections/LocatedMesh.h"
#include "Representations/Common/ColorTable.h"

#include <optional>

namespace outcrop::sections
{

/// A located mesh and its values on the GPU. Geometry goes up once, and only what is needed of it.
class LocatorBuffers
{
public:
  /// The mesh must outlive this.
  explicit LocatorBuffers(const LocatedMesh& mesh);

  /// Uploads the values and the colour table where they have changed. `inputVersion` changes with
  /// the arrays of the input.
  void color(const Coloring& coloring, std::uint64_t inputVersion);

  /// Gives each cell a colour in place of the values, until color() is called again.
  void label(const Buffer<Rgba>& cellColors);

  void addOptions(ShaderOptions& options) const;
  void setUniforms(Shader& shader) const;
  std::size_t bytes() const;

private:
  void uploadValues(const Coloring& coloring);
  void uploadOnPoints(Buffer<float> values, int width);
  template <typename Value>
  void uploadOnCells(const Buffer<Value>& values, GLenum format);

  const LocatedMesh& mesh_;
  GpuBuffer nodes_{ "the locator's voxels" };
  GpuBuffer lists_{ "the locator's lists" };
  GpuBuffer frames_{ "the cells" };
  GpuBuffer corners_{ "the corners of the cells" };
  GpuBuffer points_{ "the points" };
  GpuBuffer values_{ "the array" };
  ColorTable table_;
  std::optional<std::uint64_t> valuesKey_;
};

} // namespace outcrop::sections
