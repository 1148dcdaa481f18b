#pragma once

#include "Core/Formats/Eclipse/EclipseRecords.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <functional>
#include <string>
#include <vector>

namespace outcrop::reservoir::eclipse
{

/// The global grid of a file, or a local one. It refers to the file.
struct StoredGrid
{
  GridSize size;
  std::string name;
  std::string parentName;
  /// Its first record.
  const Record* header = nullptr;
  bool isRadial = false;
  /// For each cell, the position of its host in file order, from 1.
  Buffer<std::int32_t> hosts;
  /// The active cells, or with dual porosity those of the matrix and of the fractures.
  std::function<std::vector<ActiveCells>(const Progress&)> readActiveCells;
  std::function<CornerPointGeometry()> readGeometry;
};

/// From an EGRID file, reading nothing large.
std::vector<StoredGrid> extensibleGrids(const RecordFile& file);
/// From an old GRID file, which lists the corners cell by cell.
std::vector<StoredGrid> listedGrids(const RecordFile& file, const Progress& progress);

/// From three integers of a record. Throws an Error that names it.
GridSize gridSizeIn(const RecordFile& file, const Record& record, std::size_t firstItem);

/// GRIDUNIT, MAPUNITS and MAPAXES, wherever they stand.
MapKeywords mapKeywordsIn(const RecordFile& file);

/// An EGRID or GRID file, binary or formatted.
class GridFile
{
public:
  /// Throws Error unless the file holds grids whose arrays fit their sizes.
  GridFile(const std::string& path, const Progress& progress);

  const std::string& path() const { return file_.path(); }
  const GridSize& size() const { return grids_.front().size; }
  const MapKeywords& mapKeywords() const { return map_; }
  const std::vector<std::string>& warnings() const { return warnings_; }
  /// Those that can be shown. The grids below are numbered by them, from 1.
  const std::vector<LocalGrid>& localGrids() const { return locals_; }

  /// The simulator merged cells (COARSEN), so that its results are not numbered by ACTNUM.
  bool isCoarsened() const { return file_.find("CORSNUM") != nullptr; }

  /// See StoredGrid.
  std::vector<ActiveCells> readActiveCells(std::size_t grid, const Progress& progress) const;

  /// In the grid's x, y and depth. Refers to this object.
  CornerPointGeometry readGeometry(std::size_t grid) const;

  std::vector<CellLink> readLinks() const;

private:
  void adoptLocal(StoredGrid local, std::size_t number);

  RecordFile file_;
  std::vector<StoredGrid> grids_;
  std::vector<LocalGrid> locals_;
  /// For each of grids_, its number in the file.
  std::vector<std::size_t> numbers_{ 0 };
  MapKeywords map_;
  std::vector<std::string> warnings_;
};

} // namespace outcrop::reservoir::eclipse
