#pragma once

#include <functional>

namespace outcrop
{

/// Reports how far long work has come, and lets the user stop it.
/// Call it from the thread that started the work, outside parallel regions.
class Progress
{
public:
  /// Gets the fraction done, from 0 to 1; returns false to stop the work.
  using Listener = std::function<bool(double)>;

  Progress() = default;
  explicit Progress(Listener listener);

  /// Throws Aborted if the listener asks to stop.
  void report(double fraction) const;

  /// The progress of a step that takes the work from fraction `from` to fraction `to`.
  Progress part(double from, double to) const;

private:
  Listener listener_;
  double from_ = 0.0;
  double to_ = 1.0;
};

} // namespace outcrop
