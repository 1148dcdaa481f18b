#include "Readers/Reservoir/vtkOutcropSummaryReader.h"

#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Core/Formats/Eclipse/Summary.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"

#include <vtkDataSetAttributes.h>
#include <vtkFloatArray.h>
#include <vtkObjectFactory.h>
#include <vtkStringArray.h>
#include <vtkTable.h>

#include <fnmatch.h>

using outcrop::reservoir::eclipse::Summary;

vtkStandardNewMacro(vtkOutcropSummaryReader);

namespace
{

/// ParaView's time for a table grows with the square of its columns.
constexpr std::size_t mostVectorsUnasked = 5000;

/// TIME comes first.
std::vector<std::size_t> chosenVectors(
  const Summary& summary, std::vector<std::string> patterns, outcrop::Reporter& reporter)
{
  const std::vector<Summary::Vector>& all = summary.vectors();
  if (patterns.empty() && all.size() > mostVectorsUnasked)
  {
    reporter.warn(outcrop::text("Of its ", outcrop::grouped(all.size()),
      " vectors, only those of the field are read. Name others under Vectors, as WOPR:*."));
    patterns = { "F*" };
  }
  std::vector<bool> isChosen(all.size(), patterns.empty());
  for (const std::string& pattern : patterns)
  {
    const bool isPlain = pattern.find_first_of("*?") == std::string::npos;
    bool isFound = false;
    for (std::size_t vector = 0; vector < all.size(); ++vector)
    {
      const std::string& name = all[vector].name;
      if (isPlain ? name.size() == pattern.size() && strcasecmp(name.c_str(), pattern.c_str()) == 0
                  : fnmatch(pattern.c_str(), name.c_str(), FNM_CASEFOLD | FNM_NOESCAPE) == 0)
      {
        isChosen[vector] = isFound = true;
      }
    }
    if (!isFound)
    {
      reporter.warn("No summary vector is named " + outcrop::quote(pattern) + ".");
    }
  }
  std::vector<std::size_t> chosen;
  for (std::size_t vector = 0; vector < all.size(); ++vector)
  {
    if (const bool isTime = all[vector].name == "TIME"; isTime || isChosen[vector])
    {
      chosen.insert(isTime ? chosen.begin() : chosen.end(), vector);
    }
  }
  return chosen;
}

void fillSummary(vtkTable& table, const Summary& summary, const std::vector<std::size_t>& chosen,
  const outcrop::Progress& progress)
{
  std::vector<outcrop::Buffer<float>> columns = summary.read(chosen, progress);
  auto* units = outcrop::addArray<vtkStringArray>(table.GetFieldData(), "Units");
  for (std::size_t column = 0; column < chosen.size(); ++column)
  {
    const Summary::Vector& vector = summary.vectors()[chosen[column]];
    table.GetRowData()->AddArray(
      outcrop::moveToArray<vtkFloatArray>(columns[column], 1, vector.name.c_str()));
    units->InsertNextValue(vector.unit);
    if (column == 0)
    {
      auto* dates = outcrop::addArray<vtkStringArray>(table.GetRowData(), "Date");
      for (const std::string& date : summary.dates())
      {
        dates->InsertNextValue(date);
      }
      units->InsertNextValue("");
    }
  }
}

} // namespace

vtkOutcropSummaryReader::vtkOutcropSummaryReader()
  : Reporter(std::make_unique<outcrop::Reporter>())
{
  this->SetNumberOfInputPorts(0);
}

vtkOutcropSummaryReader::~vtkOutcropSummaryReader() = default;

void vtkOutcropSummaryReader::AddVector(const char* pattern)
{
  if (pattern && *pattern)
  {
    this->Patterns.emplace_back(pattern);
    this->Modified();
  }
}

void vtkOutcropSummaryReader::RemoveAllVectors()
{
  this->Patterns.clear();
  this->Modified();
}

int vtkOutcropSummaryReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkTable& table = *vtkTable::GetData(outputs);
  const auto read = [&](const outcrop::Progress& progress)
  {
    const Summary summary(this->FileName, progress.part(0, 0.5));
    for (const std::string& warning : summary.warnings())
    {
      this->Reporter->warn(warning);
    }
    fillSummary(table, summary, chosenVectors(summary, this->Patterns, *this->Reporter),
      progress.part(0.5, 1));
  };
  if (outcrop::isFirstRank() && !this->Reporter->run(*this, read))
  {
    table.Initialize();
  }
  return 1;
}
