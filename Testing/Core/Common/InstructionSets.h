#pragma once

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace outcrop::testing
{

/// Calls `work` as if this processor were each of those that it can stand in for.
template <typename Work>
void onEachInstructionSet(const Work& work)
{
  for (const auto target : hwy::SupportedAndGeneratedTargets())
  {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target | HWY_STATIC_TARGET);
    work();
  }
  hwy::SetSupportedTargetsForTest(0);
}

} // namespace outcrop::testing
