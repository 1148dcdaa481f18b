#pragma once

#include "Core/Common/Text.h"
#include "Core/Geometry/Box.h"

namespace outcrop::sections
{

/// "The fence spans x 0 to 1, ..., and the mesh x ...", to end a message with.
std::string bothBoxes(const std::string& what, const Box& box, const Box& mesh);

/// The same, and the likely reason why the two do not meet.
std::string whyItMisses(const std::string& what, const Box& box, const Box& mesh);

} // namespace outcrop::sections
