#pragma once

#include "Core/Geometry/Vec3.h"

#include <cstddef>
#include <functional>
#include <string>

namespace outcrop::reservoir
{

/// The number of cells along I, J and K. Every count derived from it fits 32 bits.
class GridSize
{
public:
  /// With eight corners to a cell, this is where both 32-bit connectivity and ZCORN's count end.
  static constexpr std::size_t maxCells = (std::size_t{ 1 } << 28) - 1;

  /// Throws Error unless all three are positive and make at most maxCells.
  GridSize(int ni, int nj, int nk);

  std::size_t ni() const { return ni_; }
  std::size_t nj() const { return nj_; }
  std::size_t nk() const { return nk_; }
  std::size_t cells() const { return ni_ * nj_ * nk_; }
  std::size_t pillars() const { return (ni_ + 1) * (nj_ + 1); }

  Vec3i counts() const { return Vector3<std::size_t>{ ni_, nj_, nk_ }.as<int>(); }

  /// Between I, J and K from 0 and the position in file order.
  std::size_t indexOf(Vec3i cell) const { return (cell.z * nj_ + cell.y) * ni_ + cell.x; }
  Vec3i cellAt(std::size_t index) const
  {
    return Vector3<std::size_t>{ index % ni_, index / ni_ % nj_, index / ni_ / nj_ }.as<int>();
  }
  bool holds(Vec3i cell) const { return smallest(cell) >= 0 && smallest(counts() - cell) > 0; }

  /// "40 x 64 x 14".
  std::string text() const;

private:
  std::size_t ni_;
  std::size_t nj_;
  std::size_t nk_;
};

/// The size that a file gives. `place` starts the message if that is impossible or too large.
GridSize sizeOf(Vec3i counts, const std::function<std::string()>& place);

} // namespace outcrop::reservoir
