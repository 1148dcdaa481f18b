#pragma once

#include "Core/Sections/Shapes/PieceCuts.h"

#include <map>

namespace outcrop::sections
{

/// Integrals over a section of a function that is 1 at a point, or in a cell, and 0 at all others.
/// Any array's integrals are sums of these.
struct SectionShare
{
  double area = 0;
  /// Of the function times the normal.
  Vec3 across{ 0, 0, 0 };
  /// Of that times each coordinate.
  std::array<Vec3, 3> levers{};

  void add(const SectionShare& other, double weight);

  /// A stress has the rows of its matrix.
  Vec3 forceOf(const std::array<Vec3, 3>& stress) const;
  Vec3 momentOf(const std::array<Vec3, 3>& stress) const;
};

struct SectionIntegrals
{
  double area = 0;
  /// Of the position.
  Vec3 firstMoment{ 0, 0, 0 };
  std::map<PointId, SectionShare> points;
  std::map<CellId, SectionShare> cells;

  /// Gives a place's cell and weights.
  using Locate = std::function<void(const PiecePoint&, Location&)>;

  /// `measured` has the position that counts for each of the cuts' points.
  void add(const PieceCuts& cuts, const std::vector<Vec3>& measured, const PieceSet& pieces,
    const Locate& locate);
};

} // namespace outcrop::sections
