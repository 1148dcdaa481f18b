#include "Core/Progressive/Simplify/CollapseTexture.h"

namespace outcrop::progressive
{
namespace
{

/// A slide counts like a move off the surface that is half as far, as it spoils no outline.
constexpr float slideWeight = 0.25F;

} // namespace

TextureSlide::TextureSlide(const CollapseMesh& mesh, const Fan& fan)
  : mesh_(mesh)
  , fan_(fan)
{
  const Vec3f centre = mesh.vertices[fan.centre].at;
  float area = 0;
  float steepness = 0;
  for (int index = 0; index < fan.triangles; ++index)
  {
    const Vec3f u = mesh.vertices[fan.neighbours[index]].at - centre;
    const Vec3f v = mesh.vertices[fan.neighbours[index + 1]].at - centre;
    const Vec3f normal = cross(u, v);
    const float size = length(normal);
    // A sliver's gradients are rounding noise.
    if (!(size > 1e-4F * (dot(u, u) + dot(v, v))))
    {
      continue;
    }
    const std::uint32_t corner = fan.edges[index];
    const TexturePoint own = mesh.texture[corner];
    if (wedgeCount_ == 0 || wedges_[wedgeCount_ - 1].at != own)
    {
      wedges_[wedgeCount_++] = { own, {}, {}, 0 };
    }
    Wedge& wedge = wedges_[wedgeCount_ - 1];
    const Vec3f across = normal * (1 / (size * size));
    const std::array toward{ cross(v, across), cross(across, u) };
    const std::array rim{ mesh.texture[nextEdge(corner)], mesh.texture[previousEdge(corner)] };
    for (std::size_t axis = 0; axis < 2; ++axis)
    {
      const Vec3f slope =
        toward[0] * (rim[0][axis] - own[axis]) + toward[1] * (rim[1][axis] - own[axis]);
      wedge.squares.addPlane(slope, size);
      wedge.slopes[axis] += slope * size;
    }
    wedge.area += size;
  }
  for (std::size_t index = 0; index < wedgeCount_; ++index)
  {
    area += wedges_[index].area;
    steepness += wedges_[index].squares.trace();
  }
  scale_ = steepness > aboveZero ? slideWeight * 2 * area / steepness : 0;
}

float TextureSlide::towards(int slot) const
{
  const Vec3f move = mesh_.vertices[fan_.neighbours[slot]].at - mesh_.vertices[fan_.centre].at;
  const CollapseMesh::TextureMoves moves = mesh_.textureMoves(fan_, slot);
  float sum = 0;
  for (std::size_t index = 0; index < wedgeCount_; ++index)
  {
    const Wedge& wedge = wedges_[index];
    const TexturePoint to = moves.of(wedge.at);
    // The square of what the gradients give for the move, less the step that is made.
    const float squares = wedge.squares.at(move);
    float miss = squares;
    for (std::size_t axis = 0; axis < 2; ++axis)
    {
      const float step = to[axis] - wedge.at[axis];
      miss += step * (step * wedge.area - 2 * dot(wedge.slopes[axis], move));
    }
    sum += miss > 1e-6F * squares ? miss : 0;
  }
  return std::isfinite(sum * scale_) ? sum * scale_ : 0;
}

} // namespace outcrop::progressive
