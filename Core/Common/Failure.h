#pragma once

#include <string>

namespace outcrop
{

/// Call it in a `catch (...)` block: whatever was thrown, in sentences that a user can act on.
std::string describeFailure();

} // namespace outcrop
