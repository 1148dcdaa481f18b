// An old GRID file has DIMENS, and then COORDS and CORNERS for each cell; a local grid starts with
// LGR. COORDS holds I, J, K and the cell's number. If it goes on, with whether the cell is active
// and with its host, the file lists all cells, and otherwise only the active ones.

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Formats/Eclipse/EclipseGrid.h"

#include <memory>

namespace outcrop::reservoir::eclipse
{
namespace
{

class CellList
{
public:
  CellList(const RecordFile& file, const Record& header, std::size_t records)
    : file_(file)
    , size_(gridSizeIn(file, header, 0))
  {
    requireMemory(10 * size_.cells() + 48 * records, file.place(header) + "'s grid");
    places_.resize(size_.cells(), -1);
    flags_.resize(size_.cells(), 0);
    hosts_.resize(size_.cells(), 0);
  }

  void add(const Record& place, const Record* shape)
  {
    const Buffer<std::int32_t> items =
      file_.load<std::int32_t>(place, 0, std::clamp<std::size_t>(place.count, 4, 6));
    if (!shape || shape->name != "CORNERS")
    {
      throw Error(file_.place(place) + " is not followed by CORNERS. Is the file cut short?");
    }
    const Vec3i cell{ items[0], items[1], items[2] };
    if (smallest(cell) < 1 || !size_.holds(cell - Vec3i{ 1, 1, 1 }))
    {
      throw Error(text(file_.place(place), " is for the cell (", cell.x, ", ", cell.y, ", ", cell.z,
        "), which is outside the grid of ", size_.text(), ". The file is damaged."));
    }
    const std::size_t index = size_.indexOf(cell - Vec3i{ 1, 1, 1 });
    places_[index] = static_cast<std::int32_t>(corners_.size());
    flags_[index] = items.size() < 5 || items[4] > 0;
    hosts_[index] = items.size() < 6 ? 0 : items[5];
    file_.read(*shape, 0, 24, corners_.emplace_back().data());
    listsAll_ = items.size() > 4;
  }

  void requireWhole(const Record& last) const
  {
    if (corners_.empty() || (listsAll_ && corners_.size() < size_.cells()))
    {
      throw Error(text(file_.place(last), " ends the grid after ", grouped(corners_.size()),
        " of its ", grouped(size_.cells()), " cells. Is the file cut short?"));
    }
  }

  /// With dual porosity, the fractures follow as layers that lie on those of the matrix.
  bool repeatsItself() const
  {
    const std::size_t half = size_.cells() / 2;
    bool hasVolume = false;
    for (std::size_t cell = 0; cell < half && size_.nk() % 2 == 0; ++cell)
    {
      if (places_[cell] >= 0 && places_[half + cell] >= 0)
      {
        const std::array<float, 24>& own = corners_[places_[cell]];
        if (own != corners_[places_[half + cell]])
        {
          return false;
        }
        hasVolume = hasVolume || own[2] != own[14];
      }
    }
    return hasVolume;
  }

  static StoredGrid describe(const std::shared_ptr<const CellList>& list, bool isDual)
  {
    const Vec3i counts = list->size_.counts();
    const int parts = isDual && counts.z % 2 == 0 ? 2 : 1;
    const GridSize size(counts.x, counts.y, counts.z / parts);
    StoredGrid grid{ size, {}, {}, nullptr, false, {}, {}, {} };
    grid.hosts.assign(list->hosts_.data(), list->hosts_.data() + size.cells());
    grid.readActiveCells = [list, size, parts](const Progress& /*progress*/)
    {
      std::vector<ActiveCells> active;
      active.reserve(parts);
      for (int part = 0; part < parts; ++part)
      {
        active.push_back(cellsWhere(
          size, [&](std::size_t cell) { return list->flags_[part * size.cells() + cell] != 0; }));
      }
      return active;
    };
    CornerPointGeometry geometry;
    geometry.source = list->file_.path();
    geometry.corner = [list, twin = (parts - 1) * size.cells()](std::size_t cell, int corner)
    {
      const std::int32_t place = std::max(list->places_[cell], list->places_[twin + cell]);
      const float* at = place < 0 ? nullptr : &list->corners_[place][3 * corner];
      return at ? Vec3{ at[0], at[1], at[2] } : Vec3{ NAN, NAN, NAN };
    };
    grid.readGeometry = [geometry] { return geometry; };
    return grid;
  }

private:
  const RecordFile& file_;
  GridSize size_;
  /// For each cell of the grid, its index into the corners, or -1.
  Buffer<std::int32_t> places_;
  Buffer<std::uint8_t> flags_;
  Buffer<std::int32_t> hosts_;
  Buffer<std::array<float, 24>> corners_;
  bool listsAll_ = false;
};

} // namespace

std::vector<StoredGrid> listedGrids(const RecordFile& file, const Progress& progress)
{
  std::vector<StoredGrid> grids;
  const std::vector<Record>& records = file.records();
  bool isDual = false;
  for (std::size_t index = 0; index < records.size();)
  {
    const Record& first = records[index];
    std::shared_ptr<CellList> list;
    bool isRadial = false;
    for (; index < records.size() && (&records[index] == &first || records[index].name != "LGR");
         ++index)
    {
      const Record& record = records[index];
      if (index % 4096 == 0)
      {
        progress.report(static_cast<double>(index) / static_cast<double>(records.size()));
      }
      if (record.name == "DIMENS")
      {
        list = std::make_shared<CellList>(file, record, records.size() - index);
      }
      else if (record.name == "RADIAL")
      {
        isRadial = upperCase(file.word(record, 0)) == "TRUE";
      }
      else if (record.name == "COORDS" && list)
      {
        list->add(record, index + 1 < records.size() ? &records[index + 1] : nullptr);
      }
    }
    if (!list)
    {
      throw Error(file.place(first) + " starts a grid without DIMENS. Is the file cut short?");
    }
    list->requireWhole(records[index - 1]);
    isDual = grids.empty() ? list->repeatsItself() : isDual;
    StoredGrid& grid = grids.emplace_back(CellList::describe(list, isDual));
    grid.header = &first;
    grid.isRadial = isRadial;
    if (first.name == "LGR")
    {
      grid.name = file.word(first, 0);
      grid.parentName = file.word(first, 1);
    }
  }
  return grids;
}

} // namespace outcrop::reservoir::eclipse
