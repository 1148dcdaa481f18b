#include "Representations/Inspection/vtkOutcropDataQuery.h"

#include "Core/Common/Text.h"
#include "Core/Files/TextFile.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/Ranks.h"

#include <vtkAlgorithm.h>
#include <vtkCellData.h>
#include <vtkIdList.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>
#include <vtkStringArray.h>
#include <vtkTable.h>

#include <iomanip>
#include <random>
#include <set>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropDataQuery);

namespace
{

std::string fieldOf(std::string words)
{
  std::replace_if(
    words.begin(), words.end(), [](char letter) { return letter == '\t' || letter == '\n'; }, ' ');
  return asUtf8(words);
}

/// With commas between its components.
std::string tupleText(vtkAbstractArray& array, vtkIdType tuple)
{
  std::string words;
  const int width = tuple < array.GetNumberOfTuples() ? array.GetNumberOfComponents() : 0;
  for (int part = 0; part < width; ++part)
  {
    const vtkVariant value = array.GetVariantValue(tuple * width + part);
    words += part > 0 ? ", " : "";
    words += value.IsNumeric() ? text(std::setprecision(value.IsFloat() ? 7 : 10), value.ToDouble())
                               : fieldOf(value.ToString());
  }
  return words;
}

/// Each once, in the order of the processes.
std::string linesOfAllRanks(const std::vector<std::string>& own)
{
  const vtkNew<vtkTable> part;
  auto* lines = addArray<vtkStringArray>(part->GetRowData(), "Lines");
  for (const std::string& line : own)
  {
    lines->InsertNextValue(line);
  }
  std::set<std::string> seen;
  std::string all;
  sendToFirstRank(part,
    [&](vtkDataObject* sent)
    {
      auto* table = vtkTable::SafeDownCast(sent);
      for (vtkIdType row = 0; table && row < table->GetNumberOfRows(); ++row)
      {
        const std::string line = table->GetValue(row, 0).ToString();
        all += seen.insert(line).second ? line + '\n' : "";
      }
    });
  return all;
}

} // namespace

vtkOutcropDataQuery::vtkOutcropDataQuery() = default;
vtkOutcropDataQuery::~vtkOutcropDataQuery() = default;

void vtkOutcropDataQuery::SetSource(vtkAlgorithm* source)
{
  this->Source = source;
}

vtkDataObject* vtkOutcropDataQuery::GetData() const
{
  return this->Source && this->Port >= 0 && this->Port < this->Source->GetNumberOfOutputPorts()
    ? this->Source->GetOutputDataObject(this->Port)
    : nullptr;
}

void vtkOutcropDataQuery::AskValues(const char* array)
{
  constexpr std::size_t mostNumbers = 100;
  std::set<double> numbers;
  std::set<std::string> names;
  std::vector<std::string> lines;
  for (const MeshBlock& block : meshBlocks(array ? this->GetData() : nullptr).blocks)
  {
    vtkAbstractArray* values = block.data->GetCellData()->GetAbstractArray(array);
    auto* numeric = vtkDataArray::SafeDownCast(values);
    double last = NAN;
    for (vtkIdType cell = 0;
         values && cell < values->GetNumberOfTuples() && numbers.size() <= mostNumbers; ++cell)
    {
      if (!numeric)
      {
        names.insert(tupleText(*values, cell));
      }
      else if (const double value = numeric->GetComponent(cell, 0);
               std::exchange(last, value) != value && !std::isnan(value))
      {
        numbers.insert(value);
      }
    }
    vtkAbstractArray* field =
      values ? nullptr : block.data->GetFieldData()->GetAbstractArray(array);
    for (vtkIdType tuple = 0; field && tuple < field->GetNumberOfTuples(); ++tuple)
    {
      lines.push_back(tupleText(*field, tuple));
    }
  }
  lines.insert(lines.end(), names.begin(), names.end());
  for (const double number :
    isOnAnyRank(numbers.size() > mostNumbers) ? std::set<double>() : numbers)
  {
    lines.push_back(text(std::setprecision(10), number));
  }
  this->Answer = linesOfAllRanks(lines);
}

void vtkOutcropDataQuery::AskCell(int process, int cell)
{
  auto* data = vtkDataSet::SafeDownCast(this->GetData());
  std::vector<std::string> lines;
  if (data && cell >= 0 && cell < data->GetNumberOfCells() &&
    std::max(process, 0) == vtkMultiProcessController::GetGlobalController()->GetLocalProcessId())
  {
    const vtkNew<vtkIdList> ids;
    data->GetCellPoints(cell, ids);
    Vec3 centre{};
    for (const vtkIdType id : *ids)
    {
      centre += toVec3(data->GetPoint(id)) / static_cast<double>(ids->GetNumberOfIds());
    }
    lines.push_back(
      text(std::setprecision(12), "Centre\t", centre.x, ", ", centre.y, ", ", centre.z));
    for (int index = 0; index < data->GetCellData()->GetNumberOfArrays(); ++index)
    {
      if (vtkAbstractArray* array = data->GetCellData()->GetAbstractArray(index); array->GetName())
      {
        lines.push_back(fieldOf(array->GetName()) + '\t' + tupleText(*array, cell));
      }
    }
  }
  this->Answer = linesOfAllRanks(lines);
}

void vtkOutcropDataQuery::AskPoints()
{
  std::vector<std::string> lines;
  auto* data = vtkDataSet::SafeDownCast(this->GetData());
  const vtkIdType count = data ? data->GetNumberOfPoints() : 0;
  // Even steps would keep to a few rows of a grid.
  std::minstd_rand random;
  for (vtkIdType sample = 0; sample < std::min<vtkIdType>(count, 4000); ++sample)
  {
    const Vec3 point =
      toVec3(data->GetPoint(count <= 4000 ? sample : static_cast<vtkIdType>(random() % count)));
    lines.push_back(text(std::setprecision(12), point.x, '\t', point.y, '\t', point.z));
  }
  this->Answer = linesOfAllRanks(lines);
}

void vtkOutcropDataQuery::AskTable()
{
  this->Answer.clear();
  auto* table = vtkTable::SafeDownCast(this->GetData());
  for (vtkIdType row = -1; table && row < table->GetNumberOfRows(); ++row)
  {
    for (vtkIdType column = 0; column < table->GetNumberOfColumns(); ++column)
    {
      const char* name = table->GetColumnName(column);
      this->Answer +=
        row < 0 ? fieldOf(name ? name : "") : tupleText(*table->GetColumn(column), row);
      this->Answer += column + 1 < table->GetNumberOfColumns() ? '\t' : '\n';
    }
  }
}
