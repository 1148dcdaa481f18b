#pragma once

#include "Core/Geometry/Camera.h"

namespace outcrop
{

/// The space that a camera sees. Its tests may let through what lies just beyond an edge or a
/// corner, but never leave out what is seen.
class Frustum
{
public:
  /// Which of the clipping planes bound it. The values count the planes.
  enum class Ends
  {
    None = 4,
    Near = 5,
    Both = 6
  };

  /// All of space.
  Frustum() = default;
  /// A `widening` over 1 takes in as much more to each side of the viewport.
  Frustum(const Camera& camera, Ends ends, double widening = 1);
  Frustum(const Camera& camera, Ends ends, const PixelRect& pixels);

  bool meets(const Boxf& box) const
  {
    return !box.empty() &&
      std::all_of(begin(), end(), [&](const Affine& side) { return side.highestIn(box) >= 0; });
  }
  bool meets(Vec3 centre, double radius) const
  {
    return std::none_of(begin(), end(), [&](const Affine& side) { return side(centre) < -radius; });
  }

  /// The distances from its planes, which are positive within it.
  const Affine* begin() const { return planes_.data(); }
  const Affine* end() const { return planes_.data() + count_; }

private:
  /// `window` has the left, right, bottom and top, with the viewport from -1 to 1.
  Frustum(const Camera& camera, Ends ends, const std::array<double, 4>& window);

  std::array<Affine, 6> planes_{};
  int count_ = 0;
};

} // namespace outcrop
