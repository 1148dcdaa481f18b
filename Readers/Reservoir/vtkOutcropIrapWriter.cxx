#include "Readers/Reservoir/vtkOutcropIrapWriter.h"

#include "Core/Common/Error.h"
#include "Core/Common/Parallel.h"
#include "Core/Files/TextFile.h"
#include "Core/Formats/Maps/Raster.h"
#include "Filters/Common/MeshBlocks.h"
#include "Filters/Reservoir/CaseFields.h"
#include "Filters/Reservoir/MapShapes.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropIrapWriter);

namespace
{

std::vector<Relief::Triangle> valueTriangles(
  vtkDataSet& map, const std::string& name, const std::string& path)
{
  const auto chosen = [&](vtkDataSetAttributes* arrays)
  { return name == "None" ? arrays->GetScalars() : arrays->GetArray(name.c_str()); };
  vtkDataArray* ofCells = chosen(map.GetCellData());
  vtkDataArray* values = ofCells ? ofCells : chosen(map.GetPointData());
  if (!values && name != "None")
  {
    throw Error(path + ": nothing is written, as the surface has no array " + quote(name) + ".");
  }
  std::vector<Relief::Triangle> triangles = trianglesOf(map, values, ofCells != nullptr);
  for (Relief::Triangle& triangle : triangles)
  {
    for (Vec3& corner : triangle)
    {
      corner.z *= values ? 1 : -1;
    }
  }
  return triangles;
}

/// The nodes are the middles of squares that start at multiples of the spacing, as a map's do.
maps::Lattice latticeOver(const std::vector<Relief::Triangle>& triangles, double spacing)
{
  Box box;
  double area = 0;
  for (const auto& [a, b, c] : triangles)
  {
    box.add(Box{ min(min(a, b), c), max(max(a, b), c) });
    area += std::abs(cross(b - a, c - a).z);
  }
  if (!(spacing > 0))
  {
    // The first digit of a third of a polygon's side.
    const double wanted = std::max(std::sqrt(area / static_cast<double>(triangles.size())) / 3,
      std::max(box.size().x, box.size().y) / 4000);
    const double unit = std::pow(10, std::floor(std::log10(wanted)));
    spacing = std::floor(wanted / unit) * unit;
  }
  const auto first = [&](int axis) { return std::floor(box.low[axis] / spacing + 1e-9); };
  const auto count = [&](int axis)
  { return std::ceil(box.high[axis] / spacing - 1e-9) - first(axis); };
  return { (first(0) + 0.5) * spacing, (first(1) + 0.5) * spacing, spacing, spacing, 0, count(0),
    count(1) };
}

} // namespace

void vtkOutcropIrapWriter::WritePieces(
  const Pieces& pieces, Reporter& /*reporter*/, const outcrop::Progress& progress)
{
  const MeshBlocks input = meshBlocks(Join(pieces));
  std::vector<Relief::Triangle> triangles;
  for (const MeshBlock& block : input.blocks)
  {
    const auto own = valueTriangles(*block.data, this->Array, this->FileName);
    triangles.insert(triangles.end(), own.begin(), own.end());
  }
  if (triangles.empty())
  {
    throw Error(this->FileName + ": nothing is written, as the data has no polygons with values.");
  }
  vtkDataSet& first = *input.blocks[0].data;
  const auto lattices = fieldRows<double, maps::Lattice>(first, "Lattice");
  std::vector<double> spacings = fieldRows<double, double>(first, "Spacing");
  spacings.push_back(0);
  maps::Raster raster(lattices.empty() || this->Spacing > 0
      ? latticeOver(triangles, this->Spacing > 0 ? this->Spacing : spacings[0])
      : lattices[0],
    this->FileName + ": ");
  const Relief relief(std::move(triangles));
  raster.values.resize(raster.columns * raster.rows);
  parallelFor(
    raster.values.size(),
    [&](std::size_t node)
    {
      raster.values[node] = static_cast<float>(
        relief.at(raster.lattice.node(node % raster.columns, node / raster.columns)));
    },
    progress);
  writeIrap(this->FileName, raster, this->GetSuffix() == ".FGR" || this->GetSuffix() == ".IRAPASC");
}
