#include "Core/Reservoir/Analysis/RunIndex.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"

#include <cmath>

namespace outcrop::reservoir
{
namespace
{

const CellArrayInfo& infoOf(const ReservoirContents& contents, const std::string& array)
{
  const auto info = std::find_if(contents.arrays.begin(), contents.arrays.end(),
    [&](const CellArrayInfo& offered) { return offered.name == array; });
  if (info == contents.arrays.end())
  {
    throw Error("It has no array " + quote(array) + ".");
  }
  return *info;
}

} // namespace

std::size_t stepOn(
  const ReservoirContents& contents, const std::string& array, const Moment& moment)
{
  const auto distance = [&](const ReportStep& step)
  { return isoText(step.date) == moment.date ? std::abs(step.days - moment.days) : INFINITY; };
  const auto nearest = std::min_element(contents.steps.begin(), contents.steps.end(),
    [&](const ReportStep& a, const ReportStep& b) { return distance(a) < distance(b); });
  if (infoOf(contents, array).variesInTime &&
    (nearest == contents.steps.end() || std::isinf(distance(*nearest))))
  {
    throw Error(moment.date.empty() ? "Its " + array + " changes, but the input has no date."
                                    : "It has no step on " + moment.date + ".");
  }
  return nearest - contents.steps.begin();
}

RunIndex::RunIndex(
  const ReservoirModel& run, const std::vector<std::string>& arrays, StreamMatch match)
  : watches_(run.watches())
  , match_(std::move(match))
{
  contents_.steps = run.contents().steps;
  for (const std::string& array : arrays)
  {
    contents_.arrays.push_back(infoOf(run.contents(), array));
    sources_.push_back(run.streams(array));
  }
}

bool RunIndex::reaches(const Moment& moment) const
{
  return !contents_.steps.empty() &&
    std::pair(isoText(contents_.steps.back().date), contents_.steps.back().days) >=
    std::pair(moment.date, moment.days);
}

bool RunIndex::isCurrent() const
{
  return std::all_of(watches_.begin(), watches_.end(),
    [](const FileWatch& watch) { return watch.state() == FileWatch::State::Same; });
}

CellStream RunIndex::open(std::size_t array, const Moment& moment) const
{
  const std::size_t step = stepOn(contents_, contents_.arrays[array].name, moment);
  const CellStream stream = sources_[array] ? sources_[array](step) : CellStream();
  return stream ? match_(stream) : stream;
}

} // namespace outcrop::reservoir
