#include "Readers/Reservoir/vtkOutcropGridWriter.h"

#include "Core/Common/Error.h"
#include "Core/Files/TextFile.h"
#include "Core/Formats/Deck/DeckKeywords.h"
#include "Core/Formats/Export/GridFiles.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Reservoir/CaseCells.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/CaseSteps.h"
#include "Filters/Reservoir/ReservoirCells.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>

#include <list>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropGridWriter);

namespace
{

/// Arrays through all blocks.
class JoinedColumns
{
public:
  explicit JoinedColumns(const MeshBlocks& input)
    : input_(input)
  {
    for (const MeshBlock& block : input.blocks)
    {
      blocks_.emplace_back(*block.data);
    }
  }

  /// Nothing unless all blocks have it.
  std::optional<CellColumn> operator()(const std::string& name)
  {
    const std::optional<CellColumn> first = blocks_[0](name);
    const auto join = [&](const auto* values) -> std::optional<CellColumn>
    {
      using Value = std::decay_t<decltype(*values)>;
      requireMemory(input_.cellCount * sizeof(Value), name);
      auto& all = std::get<Buffer<Value>>(joined_.emplace_back(Buffer<Value>()));
      for (std::size_t block = 0; block < blocks_.size(); ++block)
      {
        const std::optional<CellColumn> own = blocks_[block](name);
        if (!own)
        {
          return std::nullopt;
        }
        std::visit([&](const auto* part)
          { all.insert(all.end(), part, part + input_.blocks[block].data->GetNumberOfCells()); },
          *own);
      }
      return all.data();
    };
    return first && blocks_.size() > 1 ? std::visit(join, *first) : first;
  }

private:
  const MeshBlocks& input_;
  std::vector<CellColumns> blocks_;
  std::list<CellValues> joined_;
};

/// A simulator stops at a keyword that it does not know, so a deck gets fewer.
std::vector<std::string> usualArrays(vtkDataSet& grid, bool isDeck)
{
  const std::set<std::string> ours{ "I", "J", "K", "Grid", "Active", "ACTNUM", "GlobalCellId" };
  std::vector<std::string> names;
  vtkCellData& cells = *grid.GetCellData();
  for (int index = 0; index < cells.GetNumberOfArrays(); ++index)
  {
    vtkDataArray* array = cells.GetArray(index);
    const std::string name = array && array->GetName() ? array->GetName() : "";
    if (!name.empty() && array->GetNumberOfComponents() == 1 && ours.count(name) == 0 &&
      name.rfind("vtk", 0) != 0 &&
      (!isDeck || array == cells.GetScalars() || deck::suitsAnyDeck(name)))
    {
      names.push_back(name);
    }
  }
  return names;
}

ExportedGrid exportedGrid(
  const MeshBlocks& input, JoinedColumns& columns, bool isCropped, const Progress& progress)
{
  vtkDataSet& first = *input.blocks[0].data;
  std::vector<int> size = fieldRows<int, int>(first, "GridSize");
  size.resize(3, 1);
  const std::optional<CellColumn> active = columns("Active");
  Buffer<std::uint8_t> isInactive(active ? input.cellCount : 0);
  parallelFor(
    isInactive.size(), [&](std::size_t cell) { isInactive[cell] = valueAt(*active, cell) == 0; });
  ExportedGrid grid(ReservoirCells(input, { "I", "J", "K" }), isInactive,
    isCropped ? std::nullopt : std::optional(Vec3i{ size[0], size[1], size[2] }), progress);
  grid.lengthUnit = fieldText(first, "LengthUnit");
  grid.unitSystem = fieldText(first, "UnitSystem");
  return grid;
}

} // namespace

void vtkOutcropGridWriter::AddArray(const char* name)
{
  if (name && *name)
  {
    this->Arrays.emplace_back(name);
    this->Modified();
  }
}

void vtkOutcropGridWriter::RemoveAllArrays()
{
  this->Arrays.clear();
  this->Modified();
}

void vtkOutcropGridWriter::WritePieces(
  const Pieces& pieces, Reporter& reporter, const outcrop::Progress& progress)
{
  const std::string& path = this->FileName;
  const std::string suffix = this->GetSuffix();
  const bool isRoff = suffix.rfind(".ROFF", 0) == 0;
  const MeshBlocks input = meshBlocks(Join(pieces));
  JoinedColumns columns(input);
  std::optional<ExportedGrid> grid;
  try
  {
    if (input.blocks.empty())
    {
      throw Error("It has no cells.");
    }
    grid = exportedGrid(input, columns, this->CropToCells, progress.part(0, 0.3));
    for (const std::string& name : this->Arrays.empty()
        ? usualArrays(*input.blocks[0].data, !isRoff && suffix != ".EGRID")
        : this->Arrays)
    {
      const std::optional<CellColumn> values = columns(name);
      if (!values)
      {
        throw Error("It has no cell array " + quote(name) + " of single numbers.");
      }
      grid->arrays.push_back({ name, *values });
    }
  }
  catch (const Error& error)
  {
    throw Error(path + ": the grid is not written. " + error.what());
  }
  if (isRoff)
  {
    return writeRoff(path, *grid, this->WriteGeometry, suffix == ".ROFFASC", progress.part(0.3, 1));
  }
  const auto isOfFractures = [](const ExportedArray& array)
  { return array.name.find("_FRACTURE") != std::string::npos; };
  if (this->Arrays.empty() && (columns("PORO_FRACTURE") || columns("PORV_FRACTURE")) &&
    std::none_of(grid->arrays.begin(), grid->arrays.end(), isOfFractures))
  {
    reporter.warn(path +
      " gets the matrix alone. For the fractures, name their arrays in Arrays, or save as ROFF.");
  }
  std::string changes;
  for (const std::string& change : nameAsKeywords(grid->arrays))
  {
    changes += " " + change;
  }
  suffix == ".EGRID" ? writeEgrid(path, *grid, progress.part(0.3, 1))
                     : writeGrdecl(path, *grid, this->WriteGeometry, progress.part(0.3, 1));
  if (!changes.empty())
  {
    reporter.warn(path + ": a keyword has at most eight letters and digits." + changes);
  }
}
