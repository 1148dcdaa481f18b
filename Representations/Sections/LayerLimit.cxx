#include "Representations/Sections/LayerLimit.h"

#include "Core/Common/Error.h"
#include "Filters/Common/ArrayValues.h"
#include "Filters/Reservoir/CaseCells.h"
#include "Filters/Reservoir/CaseFields.h"

#include <cmath>

namespace outcrop::sections
{

std::shared_ptr<const Buffer<std::uint8_t>> cellsInLayers(
  const MeshBlocks& mesh, std::array<int, 2> range)
{
  const ArrayChoice layers{ "K", vtkDataObject::FIELD_ASSOCIATION_CELLS };
  if ((range[0] <= 0 && range[1] <= 0) || mesh.cellCount == 0)
  {
    return nullptr;
  }
  if (!layers.isNumericIn(mesh))
  {
    throw Error("SectionKRange has no effect: the mesh has no cell array K.");
  }
  const double last = range[1] > 0 ? range[1] : INFINITY;
  const double low = std::min<double>(range[0], last);
  const double high = std::max<double>(range[0], last);
  Buffer<std::uint8_t> kept = cellsInRange(mesh, layers, low, high);
  for (const MeshBlock& block : mesh.blocks)
  {
    // A cell of a local grid is in its host's layer.
    const reservoir::GridHosts hosts = reservoir::gridHostsOf(*block.data);
    reservoir::CellColumns columns(*block.data);
    const auto grids = hosts.empty() ? std::nullopt : columns("Grid");
    const auto own = grids ? columns("K") : std::nullopt;
    parallelFor(own ? block.data->GetNumberOfCells() : 0,
      [&](std::size_t cell)
      {
        const auto [first, end] =
          reservoir::globalIndices(hosts, static_cast<int>(reservoir::valueAt(*grids, cell)), 2,
            static_cast<int>(reservoir::valueAt(*own, cell)));
        kept[block.firstCell + cell] = end >= low && first <= high;
      });
  }
  return std::make_shared<const Buffer<std::uint8_t>>(std::move(kept));
}

} // namespace outcrop::sections
