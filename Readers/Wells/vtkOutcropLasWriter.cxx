#include "Readers/Wells/vtkOutcropLasWriter.h"

#include "Core/Common/Error.h"
#include "Core/Formats/Export/LasWriter.h"
#include "Filters/Reservoir/CaseSteps.h"

#include <vtkDataArray.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include <filesystem>
#include <list>
#include <map>
#include <set>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropLasWriter);

namespace
{

/// By the well's name.
std::map<std::string, wells::LogRows> logsIn(vtkTable& table, vtkDataArray& depths)
{
  vtkFieldData& columns = *table.GetRowData();
  const std::set<std::string> leftOut{ "MD", "EntryMD", "ExitMD", "Length", "EntryDepth",
    "ExitDepth", "CellId", "BlockId" };
  std::vector<vtkDataArray*> arrays;
  wells::LogRows empty{};
  empty.lengthUnit = reservoir::fieldText(table, "LengthUnit");
  for (int index = 0; index < columns.GetNumberOfArrays(); ++index)
  {
    vtkDataArray* array = columns.GetArray(index);
    const std::string name = array && array->GetName() ? array->GetName() : "";
    if (!name.empty() && array->GetNumberOfComponents() == 1 && leftOut.count(name) == 0)
    {
      arrays.push_back(array);
      empty.units.push_back(reservoir::unitIn(table, name));
      // Readers take a curve DEPTH for the measured one.
      empty.curves.push_back(
        { name == "Depth" ? "TVDSS" : (name == "DEPTH" ? "CELL_TVD" : name), false, {} });
    }
  }
  const auto valueOf = [&](const char* name, vtkIdType row)
  { return (columns.GetArray(name) ? columns.GetArray(name) : &depths)->GetComponent(row, 0); };
  auto* names = vtkStringArray::SafeDownCast(columns.GetAbstractArray("WellName"));
  std::map<std::string, wells::LogRows> logs;
  for (vtkIdType row = 0; row < table.GetNumberOfRows(); ++row)
  {
    const std::string name = names ? names->GetValue(row) : "";
    wells::LogRows& log = logs.try_emplace(name, empty).first->second;
    log.well = name;
    log.middles.push_back(valueOf("MD", row));
    log.entries.push_back(valueOf("EntryMD", row));
    log.exits.push_back(valueOf("ExitMD", row));
    for (std::size_t curve = 0; curve < arrays.size(); ++curve)
    {
      log.curves[curve].values.push_back(arrays[curve]->GetComponent(row, 0));
    }
  }
  return logs;
}

} // namespace

void vtkOutcropLasWriter::WritePieces(
  const Pieces& pieces, Reporter& /*reporter*/, const outcrop::Progress& /*progress*/)
{
  // A log is whole on the first process.
  auto* table = vtkTable::SafeDownCast(pieces[0]);
  vtkDataArray* depths = table ? table->GetRowData()->GetArray("MD") : nullptr;
  if (!depths || table->GetNumberOfRows() == 0)
  {
    throw Error(
      this->FileName + ": nothing is written. It needs rows with a column MD, as Well Log gives.");
  }
  const std::map<std::string, wells::LogRows> logs = logsIn(*table, *depths);
  std::list<OutputFile> files;
  std::set<std::string> taken;
  for (const auto& [name, log] : logs)
  {
    std::string ending = "_" + name;
    std::replace_if(
      ending.begin(), ending.end(),
      [](char letter)
      {
        return static_cast<unsigned char>(letter) <= ' ' ||
          std::string_view("/\\:*?\"<>|").find(letter) != std::string_view::npos;
      },
      '_');
    while (!taken.insert(ending).second)
    {
      ending += '_';
    }
    std::filesystem::path path(this->FileName);
    path.replace_filename(
      path.stem().string() + (logs.size() > 1 ? ending : "") + path.extension().string());
    writeLas(files.emplace_back(path), log, this->Step);
  }
  for (OutputFile& file : files)
  {
    file.commit();
  }
}
