#pragma once

#include "Core/Geometry/Box.h"

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace outcrop
{

/// A small picture, from its lower left corner. Its colours are multiplied by their opacity.
struct Sprite
{
  int width = 0;
  int height = 0;
  std::vector<std::array<std::uint8_t, 4>> pixels;
};

struct TextStyle
{
  Vec3 color{ 1, 1, 1 };
  int points = 14;
  /// On a plate. Otherwise it has an outline. Either makes it legible on any colour.
  bool isBacked = false;
  bool isBold = false;
};

/// Black for a light colour, and white for a dark one.
Vec3 contrastTo(Vec3 color);

/// In points. Any bytes are taken as they are: VTK would read dollar signs or bars as a formula or
/// a table, and abort on what is not UTF-8.
Vec3 sizeOfText(const std::string& words, const TextStyle& style);
/// `scale` is in pixels for each point.
Sprite textSprite(const std::string& words, const TextStyle& style, double scale);

/// The colour at a place within a box, in points; nothing where it is clear.
using Shape = std::function<std::optional<Vec3>(Vec3)>;
Sprite shapeSprite(const Box& extent, const Shape& shape, double scale);

} // namespace outcrop
