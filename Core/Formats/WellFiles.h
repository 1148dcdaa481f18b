#pragma once

#include "Core/Common/Progress.h"
#include "Core/Formats/TextFile.h"
#include "Core/Wells/Well.h"

namespace outcrop
{

struct WellFileOptions
{
  /// Of a survey whose file does not say where it starts.
  Vec3 head{ 0, 0, 0 };
  /// A column Z grows downwards.
  bool zIsDepth = false;
  /// Metres in the unit that files which name their own are converted to; 0 keeps theirs.
  double unit = 0;
};

struct WellFiles
{
  std::vector<Well> wells;
  std::vector<std::string> warnings;
};

/// Reads paths and logs, each file by what it holds, and attaches the logs to the wells of their
/// names. Throws an Error for the first file that cannot be read.
WellFiles readWellFiles(const std::vector<std::string>& paths, const WellFileOptions& options,
  const Progress& progress = Progress());

/// Whether a file of a common kind, such as CSV, has a header with the columns of a well.
bool hasWellColumns(const std::string& path);

/// What one file holds. Its wells may lack a name.
struct WellFile : WellFiles
{
  /// Metres in the unit of its map coordinates, and in that of its depths; 0 where it names none.
  double mapUnit = 0;
  double depthUnit = 0;
};

/// RMS's ASCII wells, blocked ones too.
bool isRmsWell(const TextLines& lines);
WellFile readRmsWell(const TextLines& lines);

/// Petrel's and ResInsight's paths, and tables of any separator.
WellFile readWellTable(const TextLines& lines, const WellFileOptions& options);

/// LAS 1.2 and 2.0 logs, as a vertical well at the origin.
bool isLas(const TextLines& lines);
WellFile readLas(const TextLines& lines);

/// NaN for the numbers that stand for "undefined" in the trade.
double definedOrNan(double value);

/// The decimal mark of these fields: a comma if one of them can be read in no other way, or if
/// commas are all that they have. Where commas also separate the fields, all numbers must have one.
char decimalMarkOf(const std::vector<std::string>& fields, char separator = ' ');

} // namespace outcrop
