#pragma once

#include "Core/Progressive/Simplify/CollapseMesh.h"

namespace outcrop::progressive
{

/// How far a texture slides over the triangles round a vertex if that merges into a neighbour. It
/// is 0 where the texture is an even function of the place.
class TextureSlide
{
public:
  /// The mesh must have a texture. Both must outlive it.
  TextureSlide(const CollapseMesh& mesh, const Fan& fan);

  /// For neighbour number `slot`: the squared distance times the area, like a quadric's error.
  float towards(int slot) const;

private:
  /// Triangles that have the same texture at the centre. Over them, by twice their areas: the sums
  /// of the squared gradients, of each coordinate's gradient, and of 1.
  struct Wedge
  {
    TexturePoint at;
    Quadric<float> squares;
    std::array<Vec3f, 2> slopes;
    float area;
  };

  const CollapseMesh& mesh_;
  const Fan& fan_;
  std::array<Wedge, Fan::capacity> wedges_;
  std::size_t wedgeCount_ = 0;
  /// The squared distance for a squared step in the texture, on average.
  float scale_ = 0;
};

} // namespace outcrop::progressive
