#include "Core/Reservoir/Grid/GridSize.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

namespace outcrop::reservoir
{

GridSize::GridSize(int ni, int nj, int nk)
  : ni_(static_cast<std::size_t>(ni))
  , nj_(static_cast<std::size_t>(nj))
  , nk_(static_cast<std::size_t>(nk))
{
  const std::string grid = outcrop::text("A grid of ", ni, " x ", nj, " x ", nk, " cells is ");
  if (ni < 1 || nj < 1 || nk < 1)
  {
    throw Error(grid + "impossible: each size must be at least 1.");
  }
  if (ni_ * nj_ > maxCells / nk_)
  {
    throw Error(grid + "too large: the limit is " + grouped(maxCells) + " cells.");
  }
}

std::string GridSize::text() const
{
  return outcrop::text(ni_, " x ", nj_, " x ", nk_);
}

GridSize sizeOf(Vec3i counts, const std::function<std::string()>& place)
{
  try
  {
    return { counts.x, counts.y, counts.z };
  }
  catch (const Error& error)
  {
    throw Error(place() + " gives a size that cannot be read. " + error.what());
  }
}

} // namespace outcrop::reservoir
