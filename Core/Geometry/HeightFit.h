#pragma once

#include "Core/Geometry/Affine.h"

#include <functional>

namespace outcrop
{

/// The plane that a surface has at one pixel, as a height over x and y, all in pixels from that
/// one's centre. heightAt(x, y) gives the surface over the pixels around, or NaN. A flat facet is
/// found exactly, also next to a crease; a rough surface is averaged, up to any step in it.
Affine fitHeights(const std::function<double(int, int)>& heightAt);

} // namespace outcrop
