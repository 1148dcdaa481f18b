#include "Filters/Wells/vtkOutcropWellLog.h"

#include "Core/Files/TextFile.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Common/RankMerging.h"
#include "Filters/Common/Ranks.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Filters/Sections/ArraySampling.h"
#include "Filters/Sections/MeshWork.h"

#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkStringArray.h>
#include <vtkTable.h>

using namespace outcrop;
using namespace outcrop::wells;

vtkStandardNewMacro(vtkOutcropWellLog);

void vtkOutcropWellLog::AddArray(const char* name)
{
  if (name && *name)
  {
    this->Arrays.insert(name);
    this->Modified();
  }
}

void vtkOutcropWellLog::RemoveAllArrays()
{
  this->Arrays.clear();
  this->Modified();
}

int vtkOutcropWellLog::FillOutputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkTable");
  return 1;
}

void vtkOutcropWellLog::Execute(sections::MeshWork& work)
{
  const std::vector<sections::CrossedWell> wells = work.crossedWells();
  const sections::CellLocator& locator = work.located().locator;
  vtkFieldData* columns = vtkTable::SafeDownCast(work.output)->GetRowData();
  auto* names = addArray<vtkStringArray>(columns, "WellName");
  std::vector<vtkDoubleArray*> measures;
  for (const char* name :
    { "MD", "EntryMD", "ExitMD", "Length", "X", "Y", "Depth", "EntryDepth", "ExitDepth" })
  {
    measures.push_back(addArray<vtkDoubleArray>(columns, name));
  }
  std::vector<int> owners;
  Buffer<sections::CellId> cells;
  Buffer<sections::PiecePoint> middles;
  for (const sections::CrossedWell& crossed : wells)
  {
    for (const auto [cell, entry, exit] : crossed.cells)
    {
      const double half = (entry + exit) / 2;
      const Vec3 middle = crossed.well.pointAt(half);
      const std::array row{ half, entry, exit, exit - entry, middle.x, middle.y, 0 - middle.z,
        0 - crossed.well.pointAt(entry).z, 0 - crossed.well.pointAt(exit).z };
      for (std::size_t column = 0; column < row.size(); ++column)
      {
        measures[column]->InsertNextValue(row[column]);
      }
      names->InsertNextValue(crossed.well.name);
      owners.push_back(static_cast<int>(&crossed - wells.data()));
      cells.push_back(cell);
      middles.push_back(locator.search(locator.pieces().lattice.fromModel(middle))
                          .value_or(sections::PiecePoint{ sections::outside, {}, 0 }));
    }
  }

  const auto add = [&](const vtkSmartPointer<vtkAbstractArray>& array)
  {
    // A mesh may have any of our names.
    while (array && columns->GetAbstractArray(array->GetName()))
    {
      array->SetName((std::string(array->GetName()) + "_Mesh").c_str());
    }
    columns->AddArray(array);
  };
  for (const auto& array : sections::cellIdArrays(work.mesh, cells))
  {
    add(array);
  }
  for (const ArrayChoice& choice : sections::arraysOf(work.mesh, vtkDataObject::CELL))
  {
    if (choice.name == "I" || choice.name == "J" || choice.name == "K" ||
      this->IsChosen(choice.name))
    {
      add(sections::sampleCells(work.mesh, choice, cells));
    }
  }
  for (const ArrayChoice& choice : sections::arraysOf(work.mesh, vtkDataObject::POINT))
  {
    if (this->IsChosen(choice.name))
    {
      add(sections::samplePoints(work.mesh, choice, work.located(), middles));
    }
  }
  for (const std::string& name : this->Arrays)
  {
    if (!columns->GetAbstractArray(name.c_str()) && !work.mesh.blocks.empty())
    {
      work.warn("The mesh has no array " + quote(name) + ".");
    }
  }
  if (!isOnlyRank())
  {
    mergeWellLogs(*vtkTable::SafeDownCast(work.output), owners);
  }
  for (const char* name : { "LengthUnit", "UnitSystem" })
  {
    if (const std::string unit = reservoir::fieldText(*this->GetInputDataObject(0, 0), name);
        !unit.empty())
    {
      addArray<vtkStringArray>(work.output->GetFieldData(), name)->InsertNextValue(unit);
    }
  }
}
