#pragma once

#include "Core/Formats/EclipseRecords.h"
#include "Core/Reservoir/CornerPointMesh.h"
#include "Core/Reservoir/MapAxes.h"

#include <string>
#include <vector>

namespace outcrop::eclipse
{

/// What an EGRID file says of its global grid. Opening it reads nothing large.
class GridFile
{
public:
  /// Throws Error unless the file holds a corner-point grid whose arrays fit its size.
  GridFile(const std::string& path, const Progress& progress);

  const std::string& path() const { return file_.path(); }
  const GridSize& size() const { return size_; }
  const std::string& lengthUnit() const { return lengthUnit_; }
  const std::vector<std::string>& warnings() const { return warnings_; }

  /// Each cell has a matrix and a fracture part.
  bool hasDualPorosity() const { return dualPorosity_; }

  /// The simulator merged cells (COARSEN), so that its results are not numbered by ACTNUM.
  bool isCoarsened() const { return find("CORSNUM") != nullptr; }

  /// ACTNUM: the active cells, or with dual porosity those of the matrix and of the fractures.
  std::vector<ActiveCells> readActiveCells(const Progress& progress) const;

  /// In map coordinates. Refers to this object.
  CornerPointGeometry readGeometry(const Progress& progress) const;

private:
  const Record* find(std::string_view name) const;
  const Record& require(std::string_view name) const;
  GridSize readSize() const;
  void requireCount(const Record& record, std::size_t count) const;
  void readMapPosition();

  RecordFile file_;
  GridSize size_;
  bool dualPorosity_ = false;
  std::string lengthUnit_;
  MapAxes mapAxes_;
  std::vector<std::string> warnings_;
};

} // namespace outcrop::eclipse
