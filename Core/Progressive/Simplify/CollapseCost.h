#pragma once

#include "Core/Progressive/Simplify/CollapseMesh.h"

namespace outcrop::progressive
{

/// How an edge would collapse.
struct CollapsePlan
{
  Refusal refusal = Refusal::None;
  float cost = 0;
  Vec3f at{};
  /// Whether the vertex that goes on is the edge's far end.
  bool keepsFarEnd = false;
};

/// The metrics, the placements, and what locks and kept edges allow.
class CollapseCost
{
public:
  CollapseCost(CollapseMesh& mesh, const SimplifyOptions& options);

  /// Brings the quadric and the counts of kept edges of the fan's centre up to date.
  void measure(const Fan& fan) const;

  /// The cost of the edge to each neighbour, from the quadrics as they stand; infinite if it may
  /// not collapse.
  void rank(const Fan& fan, std::array<float, Fan::capacity + 8>& costs) const;

  /// For the edge to neighbour number `slot`.
  CollapsePlan plan(const Fan& fan, int slot) const;

  /// For merging the fan's centre into that neighbour, which stays where it is.
  CollapsePlan planLoss(const Fan& fan, int slot) const;

  /// How far a kept line through the vertex is from it once it has moved; 0 if there is none.
  float lineShift(const Fan& fan, Vec3f to) const;

private:
  void place(const Fan& fan, int slot, CollapsePlan& plan) const;
  CollapsePlan planLoss(const Fan& fan, int slot, float valueError) const;
  float valueError(const Fan& fan, int slot) const;
  float heightError(const Fan& fan, std::uint32_t to) const;
  float metricCost(const Fan& fan, int slot) const;

  CollapseMesh& mesh_;
  SimplifyOptions options_;
  /// Whether edges between free vertices need nothing but the two quadrics.
  bool isPlain_;
};

} // namespace outcrop::progressive
