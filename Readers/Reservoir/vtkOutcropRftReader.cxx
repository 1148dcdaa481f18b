#include "Readers/Reservoir/vtkOutcropRftReader.h"

#include "Core/Files/TextFile.h"
#include "Core/Formats/Eclipse/WellTests.h"
#include "Core/Wells/Well.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Common/Reporting.h"

#include <vtkDataSetAttributes.h>
#include <vtkIntArray.h>
#include <vtkObjectFactory.h>
#include <vtkStringArray.h>
#include <vtkTable.h>

using namespace outcrop;
using outcrop::reservoir::eclipse::WellTests;

vtkStandardNewMacro(vtkOutcropRftReader);

namespace
{

void fillWellTests(
  vtkFieldData* table, const WellTests& tests, const std::vector<std::size_t>& rows)
{
  auto* names = addArray<vtkStringArray>(table, "WellName");
  auto* dates = addArray<vtkStringArray>(table, "Date");
  for (const std::size_t row : rows)
  {
    names->InsertNextValue(tests.wells[row]);
    dates->InsertNextValue(isoText(tests.dates[row]));
  }
  for (const WellTests::Column& column : tests.columns)
  {
    const char* name = column.name.c_str();
    vtkDataArray* array = column.isWhole
      ? static_cast<vtkDataArray*>(addArray<vtkIntArray>(table, name))
      : addArray<vtkDoubleArray>(table, name);
    for (const std::size_t row : rows)
    {
      const double value = column.values[row];
      array->InsertNextTuple1(column.isWhole && !(std::abs(value) < INT32_MAX) ? 0 : value);
    }
  }
}

} // namespace

void vtkOutcropRftReader::AddWellName(const char* pattern)
{
  if (pattern && *pattern)
  {
    this->WellNames.emplace_back(pattern);
    this->Modified();
  }
}

void vtkOutcropRftReader::RemoveAllWellNames()
{
  this->WellNames.clear();
  this->Modified();
}

int vtkOutcropRftReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkTable& table = *vtkTable::GetData(outputs);
  Reporter reporter;
  const auto read = [&](const outcrop::Progress& progress)
  {
    const WellTests tests = reservoir::eclipse::readWellTests(this->FileName, progress);
    for (const std::string& warning : tests.warnings)
    {
      reporter.warn(warning);
    }
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < tests.wells.size(); ++row)
    {
      const auto fits = [&](const std::string& pattern)
      { return wells::isNamed(tests.wells[row], pattern); };
      if (this->WellNames.empty() ||
        std::any_of(this->WellNames.begin(), this->WellNames.end(), fits))
      {
        rows.push_back(row);
      }
    }
    if (rows.empty() && !this->WellNames.empty())
    {
      reporter.warn(this->FileName + ": it has no test of " + quote(this->WellNames[0]) + ".");
    }
    fillWellTests(table.GetRowData(), tests, rows);
  };
  if (isFirstRank() && !reporter.run(*this, read))
  {
    table.Initialize();
  }
  return 1;
}
