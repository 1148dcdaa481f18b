#include "Representations/Sections/LayerLimit.h"

#include "Core/Common/Error.h"
#include "Filters/Common/ArrayValues.h"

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
  return std::make_shared<const Buffer<std::uint8_t>>(
    cellsInRange(mesh, layers, std::min<double>(range[0], last), std::max<double>(range[0], last)));
}

} // namespace outcrop::sections
