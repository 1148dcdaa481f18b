#pragma once

#include <optional>
#include <string>
#include <vector>

namespace outcrop::eclipse
{

/// The files that a simulator wrote along with a grid.
struct Companions
{
  std::optional<std::string> init;
  std::optional<std::string> restart;
  std::vector<std::string> warnings; ///< About results in a form that is not read.
};

/// Looks beside the grid for files of its name, in any letter case. The closest spelling wins, and
/// a file spelt like another grid in the folder is left to that grid.
Companions findCompanions(const std::string& gridPath);

} // namespace outcrop::eclipse
