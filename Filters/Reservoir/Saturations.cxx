#include "Filters/Reservoir/Saturations.h"

#include "Core/Common/Parallel.h"
#include "Core/Geometry/Vec3.h"
#include "Filters/Common/ArrayValues.h"

#include <array>

namespace outcrop::reservoir
{
namespace
{

ArrayChoice saturation(int phase)
{
  return { std::array{ "SGAS", "SOIL", "SWAT" }[phase], vtkDataObject::FIELD_ASSOCIATION_CELLS };
}

} // namespace

bool hasSaturations(const MeshBlocks& input)
{
  return saturation(0).isNumericIn(input) || saturation(1).isNumericIn(input) ||
    saturation(2).isNumericIn(input);
}

Buffer<float> ternaryColors(const MeshBlocks& input, const Buffer<std::uint32_t>& cells)
{
  std::array<Buffer<float>, 3> phases;
  int rest = -1;
  for (const int phase : { 0, 2, 1 })
  {
    if (saturation(phase).isNumericIn(input))
    {
      phases[phase] = readValues(input, saturation(phase), {});
    }
    else
    {
      rest = phase;
    }
  }

  Buffer<float> colors(4 * cells.size());
  parallelFor(cells.size(),
    [&](std::size_t texel)
    {
      Vec3f shares{ 0, 0, 0 };
      for (int phase = 0; phase < 3 && cells[texel] < input.cellCount; ++phase)
      {
        const float share = phases[phase].empty() ? 0 : phases[phase][cells[texel]];
        shares[phase] = share > 0 ? std::min(share, 1.0F) : 0;
      }
      if (rest >= 0)
      {
        shares[rest] = std::max(0.0F, 1 - shares.x - shares.y - shares.z);
      }
      const std::array<float, 4> color{ shares.x, shares.y, shares.z, 1 };
      std::copy(color.begin(), color.end(), &colors[4 * texel]);
    });
  return colors;
}

} // namespace outcrop::reservoir
