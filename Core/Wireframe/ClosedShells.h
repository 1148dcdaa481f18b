#pragma once

#include "Core/Wireframe/FaceSet.h"

namespace outcrop::wireframe
{

/// Which way a face is wound, seen from outside the connected shell that it belongs to.
enum class Winding : std::uint8_t
{
  /// The shell has a rim, or its faces disagree, so either side may be seen.
  Open,
  Anticlockwise,
  Clockwise
};

/// For each point, that of its faces. A shell is closed if every edge is run through as often one
/// way as the other. The sign of its volume then tells its outside.
std::vector<Winding> shellWindings(const FaceSet& set);

} // namespace outcrop::wireframe
