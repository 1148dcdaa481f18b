#pragma once

#include "Core/Reservoir/Skin/PropertyBricks.h"

#include <memory>

namespace outcrop::reservoir
{

/// What is drawn of a reservoir grid under one filter.
struct ReservoirScene
{
  std::shared_ptr<const GridTopology> topology;
  CellMask shown;
  Skin skin;
  PropertyBricks bricks;
};

} // namespace outcrop::reservoir
