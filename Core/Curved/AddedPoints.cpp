#include "Core/Curved/AddedPoints.h"

#include "Core/Common/Parallel.h"

namespace outcrop
{

void AddedPoints::interpolate(Buffer<float>& values, std::size_t inputPoints, int width) const
{
  values.resize((inputPoints + size()) * width);
  parallelFor(size(),
    [&](std::size_t point)
    {
      for (int component = 0; component < width; ++component)
      {
        values[(inputPoints + point) * width + component] = static_cast<float>(
          sum(point, [&](std::size_t source) { return values[source * width + component]; }));
      }
    });
}

} // namespace outcrop
