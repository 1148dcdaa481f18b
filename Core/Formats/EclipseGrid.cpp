#include "Core/Formats/EclipseGrid.h"

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"

#include <memory>

namespace outcrop::eclipse
{
namespace
{

// Items of FILEHEAD and GRIDHEAD, from 0.
constexpr std::size_t porosityModelItem = 5;
constexpr std::size_t gridTypeItem = 0;
constexpr std::size_t sizeItem = 1;
constexpr std::size_t reservoirsItem = 24;
constexpr std::size_t radialItem = 26;

constexpr std::int32_t cornerPointType = 1;

/// Some programs write short headers; what they leave out is 0.
std::int32_t optionalItem(const RecordFile& file, const Record* header, std::size_t item)
{
  return header && item < header->count ? file.load<std::int32_t>(*header, item, 1)[0] : 0;
}

} // namespace

GridFile::GridFile(const std::string& path, const Progress& progress)
  : file_(path, progress)
  , size_(readSize())
  , dualPorosity_(optionalItem(file_, find("FILEHEAD"), porosityModelItem) > 0)
{
  requireCount(require("COORD"), 6 * size_.pillars());
  requireCount(require("ZCORN"), 8 * size_.cells());
  if (const Record* flags = find("ACTNUM"))
  {
    requireCount(*flags, size_.cells());
  }
  else
  {
    // Otherwise a file cut just before ACTNUM would pass for a grid with every cell active.
    require("ENDGRID");
  }
  readMapPosition();
  if (const Record* local = file_.find("LGR"))
  {
    warnings_.push_back(file_.place(*local) +
      " starts a local grid refinement. These are not read: the global grid is shown, with the "
      "values of their host cells.");
  }
}

/// Among the records of the global grid, which come before any local one.
const Record* GridFile::find(std::string_view name) const
{
  const Record* record = file_.find(name);
  const Record* local = file_.find("LGR");
  return record && local && local->offset < record->offset ? nullptr : record;
}

const Record& GridFile::require(std::string_view name) const
{
  const Record* record = find(name);
  if (!record)
  {
    throw Error(text(file_.place(file_.records().back()),
      " is the last record, and the grid has no ", name, ". Is the file cut short?"));
  }
  return *record;
}

GridSize GridFile::readSize() const
{
  file_.requireWhole();
  const Record& first = file_.records().front();
  if (first.name != "FILEHEAD" && !find("GRIDHEAD"))
  {
    throw Error(file_.place(first) +
      " starts the file, and there is no GRIDHEAD. This is another kind of Eclipse file; open the "
      "EGRID of the case.");
  }

  const Record& header = require("GRIDHEAD");
  const auto refuse = [&](const std::string& kind)
  {
    throw Error(file_.place(header) + " describes " + kind +
      ". Only a single corner-point grid in x, y and depth is read.");
  };
  const Buffer<std::int32_t> size = file_.load<std::int32_t>(header, sizeItem, 3);
  if (const std::int32_t type = optionalItem(file_, &header, gridTypeItem); type != cornerPointType)
  {
    refuse(text("an unstructured or composite grid (type ", type, ")"));
  }
  if (optionalItem(file_, &header, radialItem) > 0)
  {
    refuse("a radial grid");
  }
  if (const std::int32_t reservoirs = optionalItem(file_, &header, reservoirsItem); reservoirs > 1)
  {
    refuse(text(reservoirs, " reservoirs with pillars of their own (NUMRES)"));
  }
  try
  {
    return { size[0], size[1], size[2] };
  }
  catch (const Error& error)
  {
    throw Error(file_.place(header) + " gives a size that cannot be read. " + error.what());
  }
}

void GridFile::requireCount(const Record& record, std::size_t count) const
{
  if (record.count != count)
  {
    throw Error(text(file_.place(record), " has ", grouped(record.count), " values, but a grid of ",
      size_.text(), " needs ", grouped(count), ". Export the grid again."));
  }
}

void GridFile::readMapPosition()
{
  const auto word = [this](std::string_view name, std::size_t index)
  {
    const Record* record = file_.find(name);
    return record ? upperCase(file_.word(*record, index)) : std::string();
  };
  lengthUnit_ = word("GRIDUNIT", 0);
  const Record* axes = file_.find("MAPAXES");
  if (!axes || word("GRIDUNIT", 1) == "MAP")
  {
    return;
  }

  double scale = 1;
  const std::string mapUnit = word("MAPUNITS", 0);
  if (!mapUnit.empty() && !lengthUnit_.empty() && mapUnit != lengthUnit_)
  {
    const std::optional<double> from = metresIn(mapUnit);
    const std::optional<double> to = metresIn(lengthUnit_);
    if (from && to)
    {
      scale = *from / *to;
    }
    else
    {
      warnings_.push_back(text(file_.place(*axes), " is in ", mapUnit, " and the grid in ",
        lengthUnit_, ". Only METRES, FEET and CM are converted, so the origin is used as it is."));
    }
  }

  std::array<double, 6> points{};
  file_.read(*axes, 0, points.size(), points.data());
  if (const std::optional<MapAxes> found = mapAxesThrough(points, scale))
  {
    mapAxes_ = *found;
  }
  else
  {
    warnings_.push_back(
      file_.place(*axes) + " does not give two axes, so the grid keeps its own coordinates.");
  }
}

std::vector<ActiveCells> GridFile::readActiveCells(const Progress& progress) const
{
  std::vector<Buffer<std::uint8_t>> flags(dualPorosity_ ? 2 : 1);
  for (Buffer<std::uint8_t>& part : flags)
  {
    part.resize(size_.cells());
  }
  const Record* record = find("ACTNUM");
  parallelChunks(
    size_.cells(),
    [&](std::size_t /*chunk*/, std::size_t begin, std::size_t end)
    {
      // With dual porosity, 1 stands for the matrix, 2 for the fracture and 3 for both.
      std::vector<std::int32_t> codes(end - begin, 3);
      if (record)
      {
        file_.read(*record, begin, codes.size(), codes.data());
      }
      for (std::size_t part = 0; part < flags.size(); ++part)
      {
        const std::int32_t mask = dualPorosity_ ? 1 << part : ~0;
        std::transform(codes.begin(), codes.end(), flags[part].data() + begin,
          [mask](std::int32_t code) { return code > 0 && (code & mask) != 0; });
      }
    },
    progress);

  std::vector<ActiveCells> parts;
  parts.reserve(flags.size());
  for (Buffer<std::uint8_t>& part : flags)
  {
    parts.emplace_back(size_, std::move(part));
  }
  return parts;
}

CornerPointGeometry GridFile::readGeometry(const Progress& progress) const
{
  const auto pillars = std::make_shared<Buffer<double>>(
    file_.load<double>(require("COORD"), 0, 6 * size_.pillars(), progress));

  CornerPointGeometry geometry;
  geometry.source = path();
  geometry.pillar = [this, pillars](std::size_t index)
  {
    const double* ends = pillars->data() + 6 * index;
    return Pillar{ mapAxes_.toMap({ ends[0], ends[1], ends[2] }),
      mapAxes_.toMap({ ends[3], ends[4], ends[5] }) };
  };
  geometry.depths = [this, record = &require("ZCORN")](
                      std::size_t surface, std::size_t firstRow, std::size_t rows, float* depths)
  {
    const std::size_t rowLength = 2 * size_.ni();
    file_.read(
      *record, (surface * 2 * size_.nj() + firstRow) * rowLength, rows * rowLength, depths);
  };
  return geometry;
}

} // namespace outcrop::eclipse
