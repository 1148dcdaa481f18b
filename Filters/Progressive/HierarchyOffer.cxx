#include "Filters/Progressive/HierarchyOffer.h"

#include "Core/Common/Hash.h"

#include <vtkCellArray.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkInformationObjectBaseKey.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

namespace outcrop::progressive
{
namespace
{

class OfferTag : public vtkObject
{
public:
  static OfferTag* New();
  vtkTypeMacro(OfferTag, vtkObject);
  static vtkInformationObjectBaseKey* KEY();

  std::weak_ptr<const HierarchyOffer> offer;
  /// Of the data as it was offered. Filters pass field arrays on, whatever else they change.
  std::uint64_t identity = 0;
};
vtkStandardNewMacro(OfferTag);
vtkInformationKeyMacro(OfferTag, KEY, ObjectBase);

vtkAbstractArray* errorArrayOf(const MeshBlocks& mesh)
{
  return mesh.blocks.empty()
    ? nullptr
    : mesh.blocks[0].data->GetFieldData()->GetAbstractArray(errorArrayName);
}

} // namespace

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

void attachOffer(const MeshBlocks& output, const std::shared_ptr<const HierarchyOffer>& offer)
{
  if (vtkAbstractArray* array = errorArrayOf(output))
  {
    vtkNew<OfferTag> tag;
    array->GetInformation()->Set(OfferTag::KEY(), tag);
    tag->offer = offer;
    tag->identity = identityOf(output);
  }
}

std::shared_ptr<const HierarchyOffer> findOffer(const MeshBlocks& input)
{
  vtkAbstractArray* array = errorArrayOf(input);
  const OfferTag* tag = array && array->HasInformation()
    ? OfferTag::SafeDownCast(array->GetInformation()->Get(OfferTag::KEY()))
    : nullptr;
  return tag && tag->identity == identityOf(input) ? tag->offer.lock() : nullptr;
}

} // namespace outcrop::progressive
