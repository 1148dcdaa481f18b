#include "Core/Formats/Pmesh/PmeshPositions.h"

#include <cstring>

namespace outcrop::progressive
{
namespace
{

/// Negative numbers have their bits turned over, and come first.
template <typename Bits, typename Real>
std::uint64_t orderedBits(Real value)
{
  constexpr Bits sign = Bits{ 1 } << (8 * sizeof(Bits) - 1);
  Bits bits = 0;
  std::memcpy(&bits, &value, sizeof(bits));
  return (bits & sign) != 0 ? static_cast<Bits>(~bits) : bits | sign;
}

template <typename Real, typename Bits>
double fromOrderedBits(Bits bits)
{
  constexpr Bits sign = Bits{ 1 } << (8 * sizeof(Bits) - 1);
  bits = (bits & sign) != 0 ? bits ^ sign : ~bits;
  Real value = 0;
  std::memcpy(&value, &bits, sizeof(bits));
  return value;
}

} // namespace

std::uint64_t CoordinateCode::encode(double value, int axis) const
{
  switch (kind)
  {
    case Kind::Float:
      return orderedBits<std::uint32_t>(static_cast<float>(std::clamp(value, -3.4e38, 3.4e38)));
    case Kind::Double:
      return orderedBits<std::uint64_t>(value);
    default:
      return static_cast<std::uint32_t>(
        std::clamp((value - origin[axis]) / step + 0.5, 0.0, 4294967295.0));
  }
}

double CoordinateCode::decode(std::uint64_t code, int axis) const
{
  const auto narrow = static_cast<std::uint32_t>(code);
  const double value = kind == Kind::Lattice ? origin[axis] + step * narrow
    : kind == Kind::Float                    ? fromOrderedBits<float>(narrow)
                                             : fromOrderedBits<double>(code);
  // This keeps every prediction finite.
  if (!(std::abs(value) < 1e60))
  {
    throw BadCode("a coordinate is out of range");
  }
  return value;
}

void PositionCoder::codeBase(RangeCoder& coder, Vec3 at, Buffer<Vec3>& positions)
{
  const Vec3 last = positions.empty() ? code_.origin : positions.back();
  const int usual = std::array{ 24, 53, 14 }[static_cast<std::size_t>(code_.kind)];
  for (int axis = 0; axis < 3; ++axis)
  {
    at[axis] = code_.decode(
      coder.near(base_[axis], code_.encode(at[axis], axis), code_.encode(last[axis], axis), usual),
      axis);
  }
  positions.push_back(at);
}

Vec3 PositionCoder::codePoint(RangeCoder& coder, Models& models, Vec3 at, const Guess& guess) const
{
  // The axis nearest to the normal comes last, when the other two have told where on the plane.
  const Vec3 sizes = absolute(guess.normal);
  const int last = sizes.x == largest(sizes) ? 0 : (sizes.y >= sizes.z ? 1 : 2);
  double off = 0;
  for (int turn = 0; turn < 3; ++turn)
  {
    const int axis = (last + 1 + turn) % 3;
    const double expected =
      guess.at[axis] - (turn == 2 && sizes[last] > 0 ? off / guess.normal[last] : 0);
    const double away =
      code_.kind == CoordinateCode::Kind::Lattice ? code_.origin[axis] : std::abs(expected);
    const int usual = bitLength(code_.encode(away + guess.reach, axis) - code_.encode(away, axis));
    at[axis] = code_.decode(coder.near(models[turn][std::min(usual, 9)],
                              code_.encode(at[axis], axis), code_.encode(expected, axis), usual),
      axis);
    off += (at[axis] - guess.at[axis]) * guess.normal[axis];
  }
  return at;
}

void PositionCoder::codeSplit(
  RangeCoder& coder, const Split& split, const HalfEdgeMesh::Ring& ring, Buffer<Vec3>& positions)
{
  const Vec3 merged = positions[split.parent];
  const std::size_t count = ring.size();
  // Offsets from the merged vertex. The wings are neighbours of both.
  Vec3 childSum{};
  Vec3 parentSum{};
  Vec3 normal{};
  double reach = 0;
  Vec3 previous = positions[ring[split.before].neighbour] - merged;
  for (std::size_t step = 0, slot = split.before; step < count; ++step)
  {
    const bool hasTriangle = ring[slot].corner != noIndex;
    slot = slot + 1 < count ? slot + 1 : 0;
    const Vec3 offset = positions[ring[slot].neighbour] - merged;
    normal += hasTriangle ? cross(previous, offset) : Vec3{};
    reach += largest(absolute(offset));
    childSum += step <= split.taken || step + 1 == count ? offset : Vec3{};
    parentSum += step >= split.taken ? offset : Vec3{};
    previous = offset;
  }
  reach /= static_cast<double>(count);
  normal = length(normal) > 0 ? normal / length(normal) : normal;
  const auto flat = [&](Vec3 offset) { return offset - normal * dot(offset, normal); };
  const Vec3 childMean = childSum / static_cast<double>(split.taken + 2);
  const Vec3 parentMean = parentSum / static_cast<double>(count - split.taken);

  // The weights gave the smallest files for scans and for a smooth surface.
  const Vec3 childGuess =
    flat(childMean * 0.55 - parentMean * 0.1) + normal * (dot(normal, childMean) * 0.2);
  const Vec3 childAt =
    codePoint(coder, child_, split.childAt, { merged + childGuess, normal, reach });
  positions.push_back(childAt);

  bool stays = true;
  for (int axis = 0; axis < 3 && !coder.isReading(); ++axis)
  {
    stays = stays && code_.encode(split.parentAt[axis], axis) == code_.encode(merged[axis], axis);
  }
  const bool isOpen = ring.back().corner == noIndex;
  if (!coder.flag(stays_[isOpen ? 1 : 0], stays))
  {
    const Vec3 child = childAt - merged;
    const Vec3 parentGuess =
      flat(parentMean * 0.25 - child * 0.2) + normal * (dot(normal, parentMean) * 0.1);
    positions[split.parent] =
      codePoint(coder, parent_[dot(child, child) * 4 < reach * reach ? 1 : 0], split.parentAt,
        { merged + parentGuess, normal, reach });
  }
}

} // namespace outcrop::progressive
