#include "Core/Common/Progress.h"

#include "Core/Common/Error.h"

#include <utility>

namespace outcrop
{

Progress::Progress(Listener listener)
  : listener_(std::move(listener))
{
}

void Progress::report(double fraction) const
{
  if (listener_ && !listener_(from_ + fraction * (to_ - from_)))
  {
    throw Aborted();
  }
}

Progress Progress::part(double from, double to) const
{
  Progress step(*this);
  step.from_ = from_ + from * (to_ - from_);
  step.to_ = from_ + to * (to_ - from_);
  return step;
}

} // namespace outcrop
