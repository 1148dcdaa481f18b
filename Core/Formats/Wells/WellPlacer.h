#pragma once

#include "Core/Formats/Wells/WellTable.h"
#include "Core/Wells/Survey.h"

#include <array>

namespace outcrop::wells
{

/// A value, and where it is from, for the report.
struct Sourced
{
  double value = 0;
  std::string source;

  explicit operator bool() const { return !source.empty(); }
};

using ColumnIndex = std::optional<std::size_t>;

/// Makes a well of its table, and accounts for each decision on the way.
class WellPlacer
{
public:
  WellPlacer(const WellTable& table, const TextLines& lines, const WellFileOptions& options,
    std::vector<std::string>& warnings);

  /// Throws an Error if the rows are no path.
  FileWell place();

private:
  // WellMeaning.cpp
  void warn(const std::string& words) const;
  std::string titleOf(std::size_t column) const { return "the column " + columns_[column].title; }
  /// The likeliest column of a role that has numbers.
  ColumnIndex numbers(WellRole role) const;
  double firstIn(std::size_t column) const;
  bool varies(ColumnIndex column) const;
  /// A column that has one value all the way is about the head, if others show that the well moves.
  void chooseColumns();
  /// Metres or degrees in a column's unit; 0 if it names none.
  double unitIn(ColumnIndex column, bool isAngle = false);
  /// The property, or else the first of the columns that names one, or else the titles.
  Sourced unitFrom(double given, const char* property, std::initializer_list<ColumnIndex> columns,
    WellStatement::Kind kind, std::initializer_list<WellStatement::Kind> values);
  void findUnits();
  /// What turns a length of the file into the unit of the output. It may name its `own` unit.
  double scaleOf(double own, bool isDepth) const;
  double columnScale(std::size_t column, bool isDepth);
  /// A column with one value for the well comes before the titles.
  Sourced stated(ColumnIndex column, WellStatement::Kind kind, const char* use);
  bool hasWellHead() const { return options_.overridesHead || options_.head != Vec3{ 0, 0, 0 }; }
  void findHead();
  WellLevel levelOfDepths() const;
  void findDatum();
  void keepPlacedRows();
  double descentIn(std::size_t column) const;
  /// Some write depths as negative below the sea, and some Z as a depth. Wells go down.
  void turnVertical();

  // WellPlacing.cpp
  /// The position that a row gives; NaN along the axes that have no column.
  std::function<Vec3(std::size_t)> positions();
  std::vector<double> measuredDepths();
  std::vector<WellCurve> curves() const;
  Well plotted(Well well);
  /// A path cannot be longer than its MD, and is seldom much shorter.
  void checkLength(const Well& well) const;
  Well surveyed(Well rows);
  /// Columns of positions say where the first station is, and check where the last one comes to be.
  void tieIn(Well& well, const std::vector<SurveyStation>& stations);

  // WellReport.cpp
  /// What was not understood, and could have been the value that is lacking.
  std::string suspects() const;
  void warnOfGaps() const;
  std::vector<std::string> report() const;

  const WellTable& table_;
  const std::vector<WellColumn>& columns_;
  const TextLines& lines_;
  const WellFileOptions& options_;
  std::vector<std::string>& warnings_;
  std::vector<std::vector<double>> values_;
  /// For each column, what it was taken for; empty for a log.
  std::vector<std::string> uses_;
  /// Those that have a position.
  std::vector<std::size_t> rows_;

  ColumnIndex along_;
  ColumnIndex inclination_;
  ColumnIndex azimuth_;
  ColumnIndex vertical_;
  ColumnIndex headHeight_;
  std::array<ColumnIndex, 2> plan_;
  std::array<ColumnIndex, 2> headColumns_;
  /// The plan, or the lack of one, counts from the head.
  bool areOffsets_ = false;
  bool isSurvey_ = false;
  bool isGroundForRig_ = false;
  /// From the vertical column to z.
  double upwards_ = 0;

  Sourced mapUnit_;
  Sourced depthUnit_;
  Sourced angleUnit_;
  /// Of the output, and so of the head and the datum.
  double unit_ = 0;
  std::array<Sourced, 2> head_;
  Sourced datum_;
};

} // namespace outcrop::wells
