#pragma once

#include "Core/Formats/Eclipse/EclipseRecords.h"

#include <unordered_map>

namespace outcrop::reservoir::eclipse
{

/// A run's summary vectors, after those of the runs that it was restarted from. Opening reads only
/// their names and where the steps are. Whatever is wrong is thrown as an Error that names the
/// place.
class Summary
{
public:
  struct Vector
  {
    std::string name;
    std::string unit;
  };

  /// Of an SMSPEC, an UNSMRY, or their formatted kin.
  Summary(const std::string& path, const Progress& progress);

  /// No two have one name.
  const std::vector<Vector>& vectors() const { return vectors_; }
  const std::vector<std::string>& warnings() const { return warnings_; }

  /// For each step: "2000-07-01", with the time of day unless that is midnight.
  std::vector<std::string> dates() const;

  /// For each of some vectors, its value at each step. It is NaN in a run that lacks it.
  std::vector<Buffer<float>> read(
    const std::vector<std::size_t>& chosen, const Progress& progress) const;

private:
  struct Run
  {
    /// Of each vector in a step's record.
    std::unordered_map<std::string, std::size_t> places;
    std::size_t width;
    std::vector<std::unique_ptr<RecordFile>> files;
  };
  struct Step
  {
    std::size_t run;
    const RecordFile* file;
    const Record* record;
    /// As dayNumber() counts.
    double day;
  };

  /// Puts its steps before the others. Returns the file that it was restarted from, or nothing.
  std::string addRun(const std::string& path, const Progress& progress);
  void addVectors(const RecordFile& specification, Run& run);

  std::vector<Vector> vectors_;
  std::vector<Run> runs_;
  std::vector<Step> steps_;
  std::vector<std::string> warnings_;
};

} // namespace outcrop::reservoir::eclipse
