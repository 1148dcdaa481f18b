#pragma once

#include "Core/Common/Progress.h"
#include "Core/Files/TextFile.h"
#include "Core/Wells/Well.h"

namespace outcrop::wells
{

/// Units are in metres or degrees, and 0 leaves them to the files.
struct WellFileOptions
{
  /// Of a survey whose file does not say where it starts.
  Vec3 head{ 0, 0, 0 };
  /// A column Z grows downwards.
  bool zIsDepth = false;
  /// Files which name their own unit are converted to this one.
  double unit = 0;

  /// The rest count whatever the files say.
  bool overridesHead = false;
  std::optional<double> datum = std::nullopt;
  double mapUnit = 0;
  double depthUnit = 0;
  double angleUnit = 0;
  double logDepthUnit = 0;
  /// For the wells in their order; an empty one keeps the file's.
  std::vector<std::string> names = {};
  /// See ColumnChoice.
  std::vector<std::string> columns = {};
  /// Logs that hold codes, besides those that are known to.
  std::vector<std::string> discreteLogs = {};
};

struct WellFiles
{
  std::vector<Well> wells;
  std::vector<std::string> warnings;
  /// For each well, lines that say what was taken for its name, head, datum, units and columns.
  std::vector<std::string> reports;
};

/// Reads paths and logs, each file by what it holds, and attaches the logs to the wells of their
/// names. Throws an Error for the first file that cannot be read.
WellFiles readWellFiles(const std::vector<std::string>& paths, const WellFileOptions& options,
  const Progress& progress = Progress());

/// Whether a file of a common kind, such as CSV, has a header with the columns of a well.
bool hasWellColumns(const std::string& path);

/// A well as one file has it, but in the unit of the options if there is one.
struct FileWell
{
  Well well;
  /// In metres; 0 if nothing names it.
  double unit = 0;
  /// Where the name is from; empty if there is none.
  std::string nameSource;
  std::vector<std::string> report;
};

struct WellFile
{
  std::vector<FileWell> wells;
  std::vector<std::string> warnings;
};

/// RMS's ASCII wells, blocked ones too.
bool isRmsWell(const TextLines& lines);
WellFile readRmsWell(const TextLines& lines, const WellFileOptions& options);

/// Petrel's and ResInsight's paths, and tables of any separator.
WellFile readWellTable(const TextLines& lines, const WellFileOptions& options);

/// LAS 1.2 to 3.0 logs, as a vertical well at the origin.
bool isLas(const TextLines& lines);
WellFile readLas(const TextLines& lines, const WellFileOptions& options);

/// What converts between two units; 1 unless both are known.
double unitRatio(double from, double to);

/// NaN for the numbers that stand for "undefined" in the trade.
double definedOrNan(double value);

/// As FACIES and ZONE_ID are.
bool isCodeName(const std::string& name);
/// Whether a log has no values between its own: whole numbers under such a name, or few of them
/// without a unit.
bool holdsCodes(const WellCurve& curve, const std::string& unit, const WellFileOptions& options);

/// The decimal mark of these fields: a comma if one of them can be read in no other way, or if
/// commas are all that they have. Where commas also separate the fields, all numbers must have one.
char decimalMarkOf(const std::vector<std::string>& fields, char separator = ' ');

} // namespace outcrop::wells
