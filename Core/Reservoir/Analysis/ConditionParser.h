#pragma once

#include "Core/Reservoir/Analysis/Condition.h"

namespace outcrop::reservoir
{

/// Each operation comes after what it applies to.
std::vector<Condition::Step> parseCondition(const std::string& words);

} // namespace outcrop::reservoir
