#pragma once

#include "Core/Geometry/Box.h"

#include <array>
#include <cstdint>
#include <optional>

namespace outcrop::sections
{

/// A piece's corners on the lattice (see Lattice.h), so whole numbers.
struct PieceCorners
{
  std::array<Vec3f, 8> at;
  bool isTetrahedron;

  int count() const { return isTetrahedron ? 4 : 8; }
  Boxf bounds() const;
  /// Along the axis on which it is longest. Of a hexahedron, only the edges at its first corner
  /// count.
  float shortestEdge() const;
};

/// An affine map from the lattice to a piece's own coordinates. For a tetrahedron these are the
/// barycentric weights of corners 1 to 3. For a hexahedron they run from 0 to 1 across the
/// parallelepiped around it, and are its natural coordinates if it fills that.
///
/// Franceschin (2013) stores a plane for each face, in 64 or 96 bytes. Fetches are what a fragment
/// pays for, so the map is packed into two texels of 16 bytes instead.
struct PieceFrame
{
  Vec3f origin;
  std::array<Vec3f, 3> rows;
  /// How far a margin may fall below 0 through rounding alone. It keeps neighbours free of gaps.
  float tolerance;
  bool isTetrahedron;

  /// The same for coordinates that are found from the corners. A thin piece's frame is far less
  /// exact.
  float cornerTolerance() const
  {
    const Vec3f slopes = absolute(rows[0]) + absolute(rows[1]) + absolute(rows[2]);
    return std::min({ tolerance, 1.0F / 256 + 2 * (slopes.x + slopes.y + slopes.z), 0.25F });
  }

  Vec3f coordinates(Vec3f point) const
  {
    const Vec3f offset = point - origin;
    const float start = isTetrahedron ? 0.0F : 0.5F;
    return { dot(rows[0], offset) + start, dot(rows[1], offset) + start,
      dot(rows[2], offset) + start };
  }

  /// The least of the coordinates measured from every side: positive inside, negative outside.
  float margin(Vec3f point) const { return marginAt(coordinates(point)); }
  float marginAt(Vec3f at) const
  {
    return std::min(smallest(at), 1 - (isTetrahedron ? at.x + at.y + at.z : largest(at)));
  }
};

/// Words 0 to 2: a coordinate of the origin in the top 27 bits, and a row's exponent in the low 5.
/// Words 3 to 7: the nine 16-bit mantissas, high half first. In the last half word: the fourth root
/// of the tolerance in 1/128 (9 bits), whether it is a tetrahedron (1 bit), and the inner faces (6
/// bits). Shaders/PieceFrame.glsl reads the same layout.
struct PackedFrame
{
  std::array<std::int32_t, 8> words;

  bool isTetrahedron() const { return (words[7] & 64) != 0; }
  PieceFrame unpack() const;
};

/// The volume on the lattice, where folded parts count as positive. It is 0 for a flat piece.
double volumeOf(const PieceCorners& corners);

/// For a piece with volume.
PackedFrame packFrame(const PieceCorners& corners, std::uint8_t innerFaces);

/// True if the frame describes the piece exactly: for tetrahedra and parallelepipeds.
bool fillsItsFrame(const PieceCorners& corners);

/// What the frame of such a piece gives, without the rounding of its 16 bits.
Vec3 affineCoordinates(const PieceCorners& corners, Vec3 point);

/// Inverts a hexahedron's trilinear map by Newton's method; nothing if the point is far outside.
std::optional<Vec3f> naturalCoordinates(
  const PieceCorners& corners, const PieceFrame& frame, Vec3f point);

inline Boxf PieceCorners::bounds() const
{
  Boxf box;
  for (int corner = 0; corner < count(); ++corner)
  {
    box.add(at[corner]);
  }
  return box;
}

inline float PieceCorners::shortestEdge() const
{
  const auto edge = [&](int from, int to) { return largest(absolute(at[to] - at[from])); };
  return isTetrahedron
    ? std::min({ edge(0, 1), edge(0, 2), edge(0, 3), edge(1, 2), edge(1, 3), edge(2, 3) })
    : std::min({ edge(0, 1), edge(0, 2), edge(0, 4) });
}

inline PieceFrame PackedFrame::unpack() const
{
  PieceFrame frame;
  for (int row = 0; row < 3; ++row)
  {
    frame.origin[row] = static_cast<float>(words[row] >> 5);
    const float scale = static_cast<float>(1U << (words[row] & 31)) * 0x1p-41F;
    for (int column = 0; column < 3; ++column)
    {
      const int half = 3 * row + column;
      const auto mantissa = static_cast<std::int16_t>(words[3 + half / 2] >> (half % 2 ? 0 : 16));
      frame.rows[row][column] = scale * static_cast<float>(mantissa);
    }
  }
  const float root = static_cast<float>(words[7] >> 7 & 511) / 128;
  frame.tolerance = root * root * (root * root);
  frame.isTetrahedron = isTetrahedron();
  return frame;
}

} // namespace outcrop::sections
