#pragma once

#include "Core/Wells/Well.h"
#include "Representations/Overlay/Canvas.h"

namespace outcrop::wells
{

/// Green for a producer, blue for an injector, grey while it is shut, paler until it is drilled,
/// and brass without a type.
Vec3 colorOf(const Well& well);

/// The first branch of each, with those that are open first.
std::vector<Well> headsOf(std::vector<Well> wells);

/// At the first point of each path: its name if there is a style, and from above its symbol.
void paintHeads(Canvas& canvas, const std::vector<Well>& heads, const Matrix& worldFromData,
  const TextStyle* style, bool withSymbols);

} // namespace outcrop::wells
