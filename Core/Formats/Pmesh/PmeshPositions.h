#pragma once

#include "Core/Formats/Pmesh/RangeCoder.h"
#include "Core/Progressive/Simplify/HalfEdgeMesh.h"

namespace outcrop::progressive
{

/// Coordinates as whole numbers, in the same order.
struct CoordinateCode
{
  enum class Kind : std::uint8_t
  {
    Float,
    Double,
    /// origin + step x a number below 2^32.
    Lattice
  };
  Kind kind = Kind::Double;
  Vec3 origin{};
  double step = 0;

  std::uint64_t encode(double value, int axis) const;
  double decode(std::uint64_t code, int axis) const;
};

/// Codes the positions of a .pmesh file, each by how far it is from where its neighbours suggest.
class PositionCoder
{
public:
  explicit PositionCoder(const CoordinateCode& code)
    : code_(code)
  {
  }

  /// Appends a vertex of the coarsest level to `positions`.
  void codeBase(RangeCoder& coder, Vec3 at, Buffer<Vec3>& positions);

  /// Moves the parent and appends the child. The child takes the `taken` neighbours that follow
  /// number `before` in the parent's ring, which is the one before the split.
  struct Split
  {
    std::uint32_t parent;
    std::size_t before;
    std::size_t taken;
    Vec3 parentAt;
    Vec3 childAt;
  };
  void codeSplit(
    RangeCoder& coder, const Split& split, const HalfEdgeMesh::Ring& ring, Buffer<Vec3>& positions);

private:
  /// Where a point is expected: near `at`, within about `reach`, on the plane through it.
  struct Guess
  {
    Vec3 at;
    Vec3 normal;
    double reach;
  };
  /// By the axis, along the surface or across it, and by the usual length, up to 9.
  using Models = std::array<std::array<RangeCoder::Symbols, 10>, 3>;

  Vec3 codePoint(RangeCoder& coder, Models& models, Vec3 at, const Guess& guess) const;

  CoordinateCode code_;
  std::array<RangeCoder::Symbols, 3> base_{};
  Models child_{};
  std::array<Models, 2> parent_{};
  std::array<RangeCoder::Odds, 2> stays_{};
};

} // namespace outcrop::progressive
