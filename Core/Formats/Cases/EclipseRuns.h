// What the files of a run say about the run, and whether they are all of one.

#pragma once

#include "Core/Formats/Cases/EclipseCompanions.h"
#include "Core/Formats/Eclipse/EclipseResults.h"

namespace outcrop::reservoir::eclipse
{

/// The steps with their times in days. In LAB units, some simulators count hours and some days.
std::vector<ReportStep> stepsInDays(const std::vector<RestartStep>& steps, const Results* init);

/// A warning if the dates of such a run do not tell which; otherwise empty.
std::string doubtOfTimes(const std::vector<RestartStep>& steps, const Results* init);

/// Warnings for results that fit the grid, but seem to be left from another run.
std::vector<std::string> signsOfOtherRuns(
  const Companions& files, const std::vector<RestartStep>& steps, const Results* init);

/// The saturations that leave the one called `name` when taken from 1. None if the run lacks that
/// phase, or if another that it has was not written. `phases` is as in Results.
std::vector<const Record*> otherSaturations(
  const Results& step, std::int32_t phases, const std::string& name);

} // namespace outcrop::reservoir::eclipse
