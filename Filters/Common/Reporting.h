#pragma once

#include "Core/Common/Progress.h"

#include <functional>
#include <set>
#include <string>

class vtkAlgorithm;

namespace outcrop
{

/// Runs Core's work for a reader, filter or writer, and speaks to the user for it. ParaView runs an
/// algorithm again for each port and time step, so what the last run said is not said again.
class Reporter
{
public:
  /// Gives `work` the algorithm's progress bar and Abort button, and turns whatever it throws into
  /// one error message. Returns whether the work came to its end.
  ///
  /// RequestData should return 1 all the same: the executive would bury the message under its own.
  bool run(vtkAlgorithm& algorithm, const std::function<void(const Progress&)>& work);

  /// The same for work that every MPI process calls, and that may exchange data. It fails on all
  /// if it fails on one, and the first process says why.
  bool runOnAllRanks(vtkAlgorithm& algorithm, const std::function<void(const Progress&)>& work);

  /// A warning from within `work`.
  void warn(const std::string& message);

  /// Whether the last run ended in an error, rather than at its end or by the user's wish.
  bool failed() const { return !error_.empty(); }

  /// Has everything said again, as for another file.
  void forget();

private:
  bool run(vtkAlgorithm& algorithm, const std::function<void(const Progress&)>& work, bool speaks);

  vtkAlgorithm* algorithm_ = nullptr;
  std::string error_;
  std::set<std::string> warnings_;
  std::set<std::string> earlierWarnings_;
};

} // namespace outcrop
