// An EGRID file has the global grid's records, and then for each local grid LGR and its own.

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Eclipse/EclipseGrid.h"

#include <memory>

namespace outcrop::reservoir::eclipse
{
namespace
{

/// The records of one grid.
class GridSection
{
public:
  GridSection(const RecordFile& file, const Record* first, const Record* end)
    : file_(file)
    , first_(first)
    , end_(end)
  {
  }

  StoredGrid describe() const
  {
    const Record& header = require("GRIDHEAD");
    StoredGrid grid{ gridSizeIn(file_, header, sizeItem), word("LGR"), word("LGRPARNT"), first_,
      item(&header, radialItem) > 0, {}, {}, {} };
    const auto refuse = [&](const std::string& kind)
    {
      throw Error(
        file_.place(header) + " describes " + kind + ". Only a single corner-point grid is read.");
    };
    if (const std::int32_t type = item(&header, gridTypeItem); type != cornerPointType)
    {
      refuse(text("an unstructured or composite grid (type ", type, ")"));
    }
    if (const std::int32_t reservoirs = item(&header, reservoirsItem); reservoirs > 1)
    {
      refuse(text(reservoirs, " reservoirs with pillars of their own (NUMRES)"));
    }

    const GridSize size = grid.size;
    const Record* pillars = &require("COORD", size, 6 * size.pillars());
    const Record* depths = &require("ZCORN", size, 8 * size.cells());
    const Record* flags = find("ACTNUM") ? &require("ACTNUM", size, size.cells()) : nullptr;
    if (!flags || first_->name == "LGR")
    {
      // Otherwise a file cut just before ACTNUM would pass for a grid with every cell active.
      require("ENDGRID");
    }
    if (find("HOSTNUM"))
    {
      grid.hosts =
        file_.load<std::int32_t>(require("HOSTNUM", size, size.cells()), 0, size.cells());
    }
    const bool isDual = item(file_.find("FILEHEAD"), porosityModelItem) > 0;
    grid.readActiveCells = [&file = file_, flags, size, isDual](const Progress& progress)
    { return readFlags(file, flags, size, isDual, progress); };
    grid.readGeometry = [&file = file_, pillars, depths, size]
    { return readPillars(file, *pillars, *depths, size); };
    return grid;
  }

private:
  // Items of FILEHEAD and GRIDHEAD, from 0.
  static constexpr std::size_t porosityModelItem = 5;
  static constexpr std::size_t gridTypeItem = 0;
  static constexpr std::size_t sizeItem = 1;
  static constexpr std::size_t reservoirsItem = 24;
  static constexpr std::size_t radialItem = 26;

  static constexpr std::int32_t cornerPointType = 1;

  /// Some programs write short headers; what they leave out is 0.
  std::int32_t item(const Record* header, std::size_t index) const
  {
    return header && index < header->count ? file_.load<std::int32_t>(*header, index, 1)[0] : 0;
  }

  std::string word(std::string_view name) const
  {
    const Record* record = find(name);
    return record ? file_.word(*record, 0) : "";
  }

  const Record* find(std::string_view name) const
  {
    const Record* found =
      std::find_if(first_, end_, [name](const Record& record) { return record.name == name; });
    return found == end_ ? nullptr : found;
  }

  const Record& require(std::string_view name) const
  {
    const Record* record = find(name);
    if (!record)
    {
      throw Error(text(file_.place(end_[-1]), " is the last record, and the grid has no ", name,
        ". Is the file cut short?"));
    }
    return *record;
  }

  const Record& require(std::string_view name, const GridSize& size, std::size_t count) const
  {
    const Record& record = require(name);
    if (record.count != count)
    {
      throw Error(
        text(file_.place(record), " has ", grouped(record.count), " values, but a grid of ",
          size.text(), " needs ", grouped(count), ". Export the grid again."));
    }
    return record;
  }

  static std::vector<ActiveCells> readFlags(const RecordFile& file, const Record* record,
    const GridSize& size, bool isDual, const Progress& progress)
  {
    std::vector<ActiveCells> parts;
    for (int part = 0; part < (isDual ? 2 : 1); ++part)
    {
      // With dual porosity, 1 stands for the matrix, 2 for the fracture and 3 for both.
      const std::int32_t mask = isDual ? 1 << part : INT32_MAX;
      parts.push_back(record
          ? ActiveCells(size, file.loadFlags(*record, 0, size.cells(), mask, progress))
          : ActiveCells(size));
    }
    return parts;
  }

  static CornerPointGeometry readPillars(
    const RecordFile& file, const Record& pillars, const Record& depths, const GridSize& size)
  {
    CornerPointGeometry geometry;
    geometry.source = file.path();
    geometry.pillar = pillarsIn(
      std::make_shared<const Buffer<double>>(file.load<double>(pillars, 0, pillars.count)));
    geometry.depths = [&file, &depths, size](
                        std::size_t surface, std::size_t firstRow, std::size_t rows, float* values)
    {
      const std::size_t rowLength = 2 * size.ni();
      file.read(depths, (surface * 2 * size.nj() + firstRow) * rowLength, rows * rowLength, values);
    };
    return geometry;
  }

  const RecordFile& file_;
  const Record* first_;
  const Record* end_;
};

} // namespace

std::vector<StoredGrid> extensibleGrids(const RecordFile& file)
{
  std::vector<StoredGrid> grids;
  const Record* end = file.records().data() + file.records().size();
  for (const Record* first = file.records().data(); first != end;)
  {
    const Record* next =
      std::find_if(first + 1, end, [](const Record& record) { return record.name == "LGR"; });
    grids.push_back(GridSection(file, first, next).describe());
    first = next;
  }
  return grids;
}

} // namespace outcrop::reservoir::eclipse
