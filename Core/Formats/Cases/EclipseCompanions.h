#pragma once

#include <optional>
#include <string>
#include <vector>

namespace outcrop::reservoir::eclipse
{

struct RestartPath
{
  std::string path;
  /// Of its step, if the file is for one.
  std::optional<int> number;
};

/// The files of one run.
struct Companions
{
  std::string grid;
  std::optional<std::string> init;
  /// A unified file, or one for each step in their order.
  std::vector<RestartPath> restarts;
  std::optional<std::string> deck;
  /// The first of the steps that an earlier run has left, which are not among the restarts.
  std::optional<std::string> leftOver = std::nullopt;
};

enum class FileKind
{
  Grid,
  Init,
  UnifiedRestart,
  RestartStep,
  /// Binary GRDECL with a grid, or properties alone.
  InputGrid,
  Unknown
};

/// Of a file of records, by the first that tell. Throws nothing for a damaged one.
FileKind kindOfRecords(const std::string& file);

/// Whether the suffix is that of an INIT or a restart file.
bool namesResults(const std::string& file);

/// Looks beside a grid or a results file for files of its name, in any letter case. The closest
/// spelling wins, and a file spelt like another grid in the folder is left to that grid. Among
/// binary and formatted twins, the form of the given file wins. Results without a grid of their
/// name have the one that their deck gives in GDFILE. Throws Error if there is no grid.
Companions findCompanions(const std::string& anyPath);

} // namespace outcrop::reservoir::eclipse
