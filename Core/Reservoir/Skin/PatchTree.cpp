#include "Core/Reservoir/Skin/PatchTree.h"

namespace outcrop::reservoir
{
namespace
{

Vec3f mix(Vec3f from, Vec3f to, float share)
{
  return from + (to - from) * share;
}

struct Deviation
{
  Vec3f error;
  std::array<Vec3f, 2> bends;
};

/// Of an attribute over a plate, from what the plate's triangles could make of it.
template <typename Attribute>
Deviation deviationOf(const Plate& plate, const Attribute& at)
{
  const int width = plate.width;
  const int height = plate.height;
  const std::array<Vec3f, 4> corners{ at(0, 0), at(width, 0), at(0, height), at(width, height) };
  Deviation result{};
  Boxf offsets;
  for (int v = 0; v <= height; ++v)
  {
    const float up = static_cast<float>(v) / static_cast<float>(height);
    const Vec3f left = mix(corners[0], corners[2], up);
    const Vec3f right = mix(corners[1], corners[3], up);
    const Vec3f rowStart = at(0, v);
    const Vec3f rowEnd = at(width, v);
    for (int u = 0; u <= width; ++u)
    {
      const float across = static_cast<float>(u) / static_cast<float>(width);
      const Vec3f own = at(u, v);
      offsets.add(own - mix(left, right, across));
      result.bends[0] = max(result.bends[0], absolute(own - mix(rowStart, rowEnd, across)));
      result.bends[1] = max(result.bends[1], absolute(own - mix(at(u, 0), at(u, height), up)));
    }
  }
  // Those are the grid's offsets from the bilinear surface through the corners. Any triangle has a
  // blend of three of them, and cuts across that surface's twist.
  result.error = offsets.size() + absolute(corners[0] - corners[1] - corners[2] + corners[3]) / 4;
  return result;
}

} // namespace

PatchTree::PatchTree(const Skin& skin, const SkinBlock& block)
  : skin_(&skin)
{
  auto first = static_cast<std::uint32_t>(block.firstVertex);
  const std::array<bool, 3>& isReversed = block.order.isReversed;
  for (const Patch& patch : block.patches)
  {
    const Plate plate{ first, static_cast<std::uint8_t>(patch.width + 1), patch.width, patch.height,
      patch.isMirrored, isReversed[(patch.axis + 1) % 3] != isReversed[(patch.axis + 2) % 3] };
    (patch.width * patch.height == 1 ? singles_ : roots_).push_back(plate);
    first += patch.vertexCount();
  }
}

PatchTree::Node PatchTree::measure(Plate plate) const
{
  if (plate.width * plate.height == 1)
  {
    return { plate, {}, {}, {} };
  }
  const auto position = [&](int u, int v) { return skin_->vertices[plate.vertex(u, v)].position; };
  Deviation total = deviationOf(plate, position);
  if (skin_->isSmooth)
  {
    const Deviation drift = deviationOf(plate,
      [&](int u, int v)
      {
        const auto& steps = skin_->vertices[plate.vertex(u, v)].smoothing;
        return Vec3i{ steps[0], steps[1], steps[2] }.as<float>() / SkinVertex::smoothingSteps;
      });
    // From cells to lengths. Across the patch, a cell counts as the longer of its two sides.
    const int axis = skin_->vertices[plate.first].axis();
    const Vec3f alongU = absolute(position(plate.width, 0) - position(0, 0)) / plate.width;
    const Vec3f alongV = absolute(position(0, plate.height) - position(0, 0)) / plate.height;
    const auto lengths = [&](Vec3f cells)
    {
      return alongU * cells[(axis + 1) % 3] + alongV * cells[(axis + 2) % 3] +
        max(alongU, alongV) * cells[axis];
    };
    total.error += lengths(drift.error);
    total.bends[0] += lengths(drift.bends[0]);
    total.bends[1] += lengths(drift.bends[1]);
  }
  return { plate, total.error, total.bends, {} };
}

void PatchTree::refine(
  std::uint32_t number, float tolerance, Vec3f scale, std::vector<Plate>& plates)
{
  const Node node = nodes_[number];
  const Plate& plate = node.plate;
  if (plate.width * plate.height == 1 || length(node.error * scale) <= tolerance)
  {
    plates.push_back(plate);
    return;
  }
  // A share of the error for each cell along an axis breaks ties, as in a plate that is only
  // twisted.
  const float tie =
    length(node.error * scale) / (8.0F * static_cast<float>(plate.width + plate.height));
  const float alongU = length(node.bends[0] * scale) + tie * static_cast<float>(plate.width);
  const float alongV = length(node.bends[1] * scale) + tie * static_cast<float>(plate.height);
  const int axis = plate.height == 1 || (plate.width > 1 && alongU >= alongV) ? 0 : 1;
  if (node.halves[axis] == 0)
  {
    Plate low = plate;
    Plate high = plate;
    if (axis == 0)
    {
      low.width /= 2;
      high.width -= low.width;
      high.first = plate.vertex(low.width, 0);
    }
    else
    {
      low.height /= 2;
      high.height -= low.height;
      high.first = plate.vertex(0, low.height);
    }
    nodes_[number].halves[axis] = static_cast<std::uint32_t>(nodes_.size());
    nodes_.push_back(measure(low));
    nodes_.push_back(measure(high));
  }
  const std::uint32_t halves = nodes_[number].halves[axis];
  refine(halves, tolerance, scale, plates);
  refine(halves + 1, tolerance, scale, plates);
}

std::vector<Plate> PatchTree::plates(float tolerance, Vec3f scale)
{
  std::vector<Plate> result = singles_;
  if (tolerance == 0)
  {
    for (const Plate& root : roots_)
    {
      Plate face = root;
      face.width = face.height = 1;
      for (int index = 0; index < root.width * root.height; ++index)
      {
        face.first = root.vertex(index % root.width, index / root.width);
        result.push_back(face);
      }
    }
    return result;
  }
  while (nodes_.size() < roots_.size())
  {
    nodes_.push_back(measure(roots_[nodes_.size()]));
  }
  for (std::uint32_t root = 0; root < roots_.size(); ++root)
  {
    refine(root, tolerance, scale, result);
  }
  return result;
}

} // namespace outcrop::reservoir
