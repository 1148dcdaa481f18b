#pragma once

#include "Core/FarVoxels/Model/Node.h"

namespace outcrop::farvox
{

/// Where colours come from, for Shaders/FarVoxelColor.glsl and the splatter alike.
struct Palette
{
  enum class Source
  {
    Plain,
    Model,
    Scalar,
    Part,
    Node
  };
  Source source = Source::Model;

  /// For Part, a colour for each. For Scalar, as Shaders/ColorMap.glsl has it: the colour below the
  /// range, those of the range, the one above it and NaN's. The fourth byte is the opacity.
  std::vector<Color> table{};
  /// A value, or the logarithm of it times `sign`, is at (value - start) x scale.
  float start = 0;
  float scale = 1;
  float sign = 1;
  bool isLogarithmic = false;
  /// If there are any, ascending: the values that the colours of the range stand for.
  std::vector<float> categories{};

  const Color& map(float value) const
  {
    const auto count = static_cast<int>(table.size()) - 3;
    if (!categories.empty())
    {
      const auto found = std::lower_bound(categories.begin(), categories.end(), value);
      const bool isKnown = found != categories.end() && *found == value;
      return isKnown ? table[1 + (found - categories.begin())] : table.back();
    }
    float place = (value - start) * scale;
    if (isLogarithmic)
    {
      place = value * sign > 0 ? (std::log2(value * sign) - start) * scale : 0.5F - 0.5F * sign;
    }
    if (std::isnan(value) || std::isnan(place))
    {
      return table.back();
    }
    if (place < -1e-4F || place > 1 + 1e-4F)
    {
      return table[place < 0 ? 0 : count + 1];
    }
    return table[1 + std::clamp(static_cast<int>(place * count + 1e-3F), 0, count - 1)];
  }

  /// A hue for each level: strong for voxels, and pale for triangles. From 0 to 1.
  static Vec3f ofNode(const Node& node)
  {
    constexpr std::array<Vec3f, 6> hues{ { { 1, 0.1F, 0.1F }, { 1, 0.8F, 0 }, { 0.1F, 0.8F, 0.1F },
      { 0, 0.8F, 1 }, { 0.2F, 0.2F, 1 }, { 1, 0.1F, 1 } } };
    const Vec3f hue = hues[node.cell.level % hues.size()];
    return node.isLeaf() ? 0.3F * hue + Vec3f{ 0.7F, 0.7F, 0.7F } : hue;
  }
};

} // namespace outcrop::farvox
