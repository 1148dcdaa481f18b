#pragma once

#include "Core/Common/Progress.h"
#include "Core/Curved/Terms.h"
#include "Core/Sections/Locator/Lattice.h"
#include "Core/Sections/Locator/PieceFrame.h"
#include "Core/Sections/Locator/VolumeMesh.h"

namespace outcrop::sections
{

/// The true shape within each piece of a mesh that has curved cells: a polynomial that takes
/// natural coordinates to those of the piece's frame, where any cell is about one unit wide.
class CurvedShapes
{
public:
  /// One texel. The weight is the denominator of a rational cell.
  struct Coefficient
  {
    Vec3f position;
    float weight;
  };

  struct Place
  {
    /// Within the cell.
    Vec3 at;
    /// How far from there the point is that was sought, in the frame.
    double miss;
  };

  CurvedShapes() = default;
  /// For the mesh's pieces `order`, which have these frames.
  CurvedShapes(const VolumeMesh& mesh, const Buffer<std::uint32_t>& order,
    const Buffer<PackedFrame>& frames, const Lattice& lattice, const Progress& progress);

  bool empty() const { return elements_.size() == 0; }
  const curved::Elements& elements() const { return elements_; }
  const curved::Terms& terms() const { return terms_; }
  /// False if the coordinates of every frame will do for natural ones in a picture.
  bool areBent() const { return areBent_; }
  /// How many quadratic terms will do for every shape in a picture, or 0 if all terms are needed.
  /// A field is often of a higher order than the shape that it is in.
  std::size_t quadraticCount() const { return quadraticCount_; }

  /// These two take and give points on the lattice.
  Vec3 pointAt(std::size_t piece, const PieceFrame& frame, Vec3 at) const;
  /// By Newton's method. Shaders/TestCurved.glsl does the same.
  Place placeOf(std::size_t piece, const PieceFrame& frame, Vec3 point) const;

  /// For each piece and term.
  const Buffer<Coefficient>& coefficients() const { return coefficients_; }

  /// Of those quadratic terms, what they add to the natural coordinates, in 16 bits: a fragment
  /// pays for fetches. Ten terms take four texels. The first three words of texel k have term 2 k
  /// in their high halves and 2 k + 1 in their low ones. The last words of texels 0 to 2 have terms
  /// 8 and 9, and that of texel 3 the power of two that scales all words.
  Buffer<std::int32_t> packedBends() const;

private:
  void findBends();
  Vec3 bendOf(std::size_t piece, std::size_t term) const;

  curved::Elements elements_;
  curved::Terms terms_;
  Buffer<Coefficient> coefficients_;
  bool areBent_ = false;
  std::size_t quadraticCount_ = 0;
  /// For each term, its place among the quadratic ones, or their number.
  std::vector<std::size_t> quadraticPlaces_;
};

} // namespace outcrop::sections
