#pragma once

#include <cstddef>
#include <string>

namespace outcrop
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

  /// "40 x 64 x 14".
  std::string text() const;

private:
  std::size_t ni_;
  std::size_t nj_;
  std::size_t nk_;
};

} // namespace outcrop
