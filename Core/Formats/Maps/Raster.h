#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Common/Progress.h"
#include "Core/Geometry/Angles.h"
#include "Core/Geometry/Vec3.h"

#include <string>

namespace outcrop::maps
{

/// Nodes in rows and columns on the map. It is all doubles, so that it can travel as an array.
struct Lattice
{
  /// Of the first node.
  double x;
  double y;
  /// Between the nodes of a row, and between rows. The second is negative if the rows go south.
  double along;
  double across;
  /// Of the rows, in degrees anticlockwise from the x axis.
  double rotation;
  double columns;
  double rows;

  Vec3 node(std::size_t column, std::size_t row) const
  {
    const double u = along * static_cast<double>(column);
    const double v = across * static_cast<double>(row);
    const double cosine = std::cos(radians(rotation));
    const double sine = std::sin(radians(rotation));
    return { x + u * cosine - v * sine, y + u * sine + v * cosine, 0 };
  }
};

/// A horizon, or a map of any other quantity.
struct Raster
{
  /// Throws an Error that starts with `place` if the lattice is impossible or too large.
  Raster(const Lattice& nodes, const std::string& place);

  Lattice lattice;
  std::size_t columns;
  std::size_t rows;
  /// Row after row, with NaN where there is none. It starts empty, with room for all.
  Buffer<float> values;
};

/// Irap, binary or text, or ZMAP+, whatever its name. Throws an Error that names the place.
Raster readRaster(const std::string& path, const Progress& progress);

void writeIrap(const std::string& path, const Raster& raster, bool asText);

} // namespace outcrop::maps
