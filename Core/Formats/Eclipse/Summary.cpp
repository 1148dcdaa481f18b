#include "Core/Formats/Eclipse/Summary.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Eclipse/Namesakes.h"
#include "Core/Formats/Eclipse/SummaryNames.h"
#include "Core/Reservoir/Grid/Date.h"

#include <cmath>
#include <filesystem>
#include <iomanip>
#include <map>
#include <set>

namespace outcrop::reservoir::eclipse
{
namespace
{

namespace fs = std::filesystem;

/// The files that have its stem, by their suffixes in capitals.
std::map<std::string, std::string> filesBeside(const fs::path& path)
{
  std::map<std::string, std::string> found;
  const std::vector<fs::path> all = namesakesOf(path);
  for (const fs::path& file : all)
  {
    if (file.stem() == all.front().stem())
    {
      found.emplace(upperCase(file.extension()), file);
    }
  }
  return found;
}

/// Empty if there is none.
std::string specificationFor(const fs::path& path)
{
  auto files = filesBeside(path);
  const bool isFormatted =
    files[".FSMSPEC"] == path || files[".FUNSMRY"] == path || files[".SMSPEC"].empty();
  return files[isFormatted ? ".FSMSPEC" : ".SMSPEC"];
}

/// The unified file or the numbered ones, whichever were written last.
std::vector<std::string> dataFilesOf(const std::string& specification)
{
  auto files = filesBeside(specification);
  const bool isFormatted = files[".FSMSPEC"] == specification;
  std::vector<std::string> numbered;
  for (const auto& [suffix, path] : files)
  {
    if (suffix.size() == 6 && suffix[1] == (isFormatted ? 'A' : 'S') &&
      suffix.find_first_not_of("0123456789", 2) == std::string::npos)
    {
      numbered.push_back(path);
    }
  }
  const std::string unified = files[isFormatted ? ".FUNSMRY" : ".UNSMRY"];
  if (!unified.empty() &&
    (numbered.empty() || fs::last_write_time(unified) >= fs::last_write_time(numbered.back())))
  {
    return { unified };
  }
  if (numbered.empty())
  {
    throw Error(
      specification + ": there is no UNSMRY file beside it, nor numbered ones such as S0001.");
  }
  return numbered;
}

double startOf(const RecordFile& specification)
{
  const Record& record = requireInSpecification(specification, "STARTDAT");
  Buffer<std::int32_t> items =
    specification.load<std::int32_t>(record, 0, record.count < 6 ? 3 : 6);
  items.resize(6, 0);
  const Date date{ items[2], items[1], items[0] };
  if (date.year < 1 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 ||
    date.day > 31 || items[3] < 0 || items[3] > 24 || items[4] < 0 || items[4] > 60)
  {
    throw Error(specification.place(record) + " is no date. The file is damaged.");
  }
  return dayNumber(date) + (items[3] + (items[4] + items[5] / 6e7) / 60) / 24;
}

} // namespace

Summary::Summary(const std::string& path, const Progress& progress)
{
  const InputFile exists(path);
  std::string next = specificationFor(path);
  if (next.empty())
  {
    throw Error(path + ": there is no SMSPEC file beside it, which would name its vectors.");
  }
  std::set<fs::path> seen;
  while (!next.empty() && seen.insert(fs::weakly_canonical(next)).second)
  {
    next = addRun(next, runs_.empty() ? progress : Progress());
  }
}

void Summary::addVectors(const RecordFile& specification, Run& run)
{
  const std::vector<std::string> names = summaryNames(specification);
  std::vector<std::string> units =
    specification.words(requireInSpecification(specification, "UNITS"));
  units.resize(run.width = names.size());
  run.places.reserve(names.size());
  for (std::size_t place = 0; place < names.size(); ++place)
  {
    const auto hasIt = [&](const Run& later) { return later.places.count(names[place]) > 0; };
    if (!names[place].empty() && run.places.emplace(names[place], place).second &&
      std::none_of(runs_.begin(), runs_.end(), hasIt))
    {
      vectors_.push_back({ names[place], units[place] });
    }
  }
}

std::string Summary::addRun(const std::string& path, const Progress& progress)
{
  const RecordFile specification(path, Progress());
  specification.requireWhole();
  Run run{};
  addVectors(specification, run);
  const auto time = run.places.find("TIME");
  if (time == run.places.end())
  {
    throw Error(path + ": none of its vectors is TIME. The file is damaged.");
  }
  const bool isInHours = specification.word(*specification.find("UNITS"), time->second) == "HOURS";
  const double start = startOf(specification);

  std::vector<Step> steps;
  for (const std::string& name : dataFilesOf(path))
  {
    RecordFile& file = *run.files.emplace_back(std::make_unique<RecordFile>(name, progress));
    for (const Record& record : file.records())
    {
      if (record.name != "PARAMS")
      {
        continue;
      }
      if (record.count != run.width)
      {
        throw Error(text(file.place(record), " has ", grouped(record.count), " values, but ", path,
          " names ", grouped(run.width), ". They are from different runs."));
      }
      double days = 0;
      file.read(record, time->second, 1, &days);
      if (!(days >= 0 && days < 1e8))
      {
        throw Error(text(file.place(record), " has the time ", days, ". The file is damaged."));
      }
      const double day = start + days / (isInHours ? 24 : 1);
      if (steps_.empty() || day < steps_.front().day)
      {
        steps.push_back({ runs_.size(), &file, &record, day });
      }
    }
    if (const std::optional<Cut>& cut = file.cut())
    {
      warnings_.push_back(cut->message + " The steps before that are read.");
    }
    // A run can have more files than a process may hold open.
    if (run.files.size() > 1)
    {
      file.letGo();
    }
  }
  if (steps.empty() && runs_.empty())
  {
    warnings_.push_back(path + ": the files beside it have no steps. Has the run only started?");
  }
  steps_.insert(steps_.begin(), steps.begin(), steps.end());
  runs_.push_back(std::move(run));

  std::string root;
  if (const Record* restart = specification.find("RESTART"))
  {
    for (const std::string& word : specification.words(*restart))
    {
      root += word;
    }
  }
  if (root.empty())
  {
    return root;
  }
  // The runs may have been moved together since.
  const fs::path folder = fs::path(path).parent_path();
  const fs::path named = root + ".SMSPEC";
  std::string earlier = specificationFor(folder / named);
  earlier = earlier.empty() ? specificationFor(folder / named.filename()) : earlier;
  if (earlier.empty())
  {
    warnings_.push_back(path + ": the run that it was restarted from, " + root +
      ", is not there. Its steps are left out.");
  }
  return earlier;
}

std::vector<std::string> Summary::dates() const
{
  std::vector<std::string> all;
  for (const Step& step : steps_)
  {
    // A time has some seven digits, which after years is no more than a minute.
    const auto minutes = std::llround(step.day * 1440);
    const long long day = minutes / 1440;
    all.push_back(isoText(dateOfDay(static_cast<double>(day))));
    if (minutes % 1440 != 0)
    {
      all.back() += text(
        " ", std::setfill('0'), std::setw(2), minutes % 1440 / 60, ":", std::setw(2), minutes % 60);
    }
  }
  return all;
}

std::vector<Buffer<float>> Summary::read(
  const std::vector<std::size_t>& chosen, const Progress& progress) const
{
  requireMemory(chosen.size() * steps_.size() * sizeof(float), "The summary vectors");
  std::vector<Buffer<float>> columns(chosen.size(), Buffer<float>(steps_.size(), NAN));
  // For each run: a column, and its place in a record.
  std::vector<std::vector<std::pair<std::size_t, std::size_t>>> wanted(runs_.size());
  for (std::size_t run = 0; run < runs_.size(); ++run)
  {
    for (std::size_t column = 0; column < chosen.size(); ++column)
    {
      if (const auto found = runs_[run].places.find(vectors_[chosen[column]].name);
          found != runs_[run].places.end())
      {
        wanted[run].emplace_back(column, found->second);
      }
    }
  }
  constexpr std::size_t stepsInTask = 64;
  const auto readSome = [&](std::size_t task)
  {
    Buffer<float> whole;
    for (std::size_t index = task * stepsInTask;
         index < std::min(steps_.size(), (task + 1) * stepsInTask); ++index)
    {
      const Step& step = steps_[index];
      // One call to the system takes as long as a thousand values.
      whole.resize(wanted[step.run].size() * 1000 > step.record->count ? step.record->count : 0);
      step.file->read(*step.record, 0, whole.size(), whole.data());
      for (const auto& [column, place] : wanted[step.run])
      {
        if (whole.empty())
        {
          step.file->read(*step.record, place, 1, &columns[column][index]);
        }
        else
        {
          columns[column][index] = whole[place];
        }
      }
    }
  };
  parallelTasks((steps_.size() + stepsInTask - 1) / stepsInTask, readSome, progress);
  return columns;
}

} // namespace outcrop::reservoir::eclipse
