#include "Filters/Progressive/HierarchyOffer.h"

#include "Core/Common/Hash.h"
#include "Filters/Common/SharedResult.h"

#include <vtkCellArray.h>
#include <vtkFieldData.h>
#include <vtkPolyData.h>

namespace outcrop::progressive
{

std::uint64_t identityOf(const MeshBlocks& input)
{
  std::uint64_t hash = 0;
  // No two objects have the same time of change.
  const auto add = [&](vtkObject* part) { hash = combineHash(hash, part ? part->GetMTime() : 0); };
  for (const MeshBlock& block : input.blocks)
  {
    auto* surface = vtkPolyData::SafeDownCast(block.data);
    add(surface ? static_cast<vtkObject*>(surface->GetPolys()) : block.data.Get());
    add(surface && surface->GetPoints() ? surface->GetPoints()->GetData() : nullptr);
    for (const int attribute : { vtkDataObject::POINT, vtkDataObject::CELL, vtkDataObject::FIELD })
    {
      vtkFieldData* arrays = block.data->GetAttributesAsFieldData(attribute);
      for (int index = 0; index < arrays->GetNumberOfArrays(); ++index)
      {
        vtkAbstractArray* array = arrays->GetAbstractArray(index);
        // Representations add these.
        const std::string_view name = array->GetName() ? array->GetName() : "";
        if (name != "vtkCompositeIndex" && name != "vtkBlockColors")
        {
          add(array);
        }
      }
    }
  }
  return hash;
}

std::shared_ptr<const HierarchyOffer> makeOffer(const MeshBlocks& output, HierarchyOffer offer)
{
  return output.blocks.empty()
    ? nullptr
    : sharedResult<HierarchyOffer>(identityOf(output), [&] { return std::move(offer); });
}

std::shared_ptr<const HierarchyOffer> findOffer(const MeshBlocks& input)
{
  return resultInUse<HierarchyOffer>(identityOf(input));
}

} // namespace outcrop::progressive
