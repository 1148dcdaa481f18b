#include "vtkOutcropTexturedWireframeRepresentation.h"

#include "Core/Common/Text.h"
#include "Filters/FaceConversion.h"
#include "Filters/GeometryHash.h"
#include "Filters/SharedResult.h"
#include "Representations/vtkOutcropTexturedWireframeMapper.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkProperty.h>

using namespace outcrop;

struct vtkOutcropTexturedWireframeRepresentation::State
{
  GeometryHash Hash;
  /// The geometry that a mesh was last sought for, whatever came of it.
  std::optional<std::uint64_t> Tried;
};

namespace
{

vtkOutcropTexturedWireframeMapper& mapperOf(vtkActor* actor)
{
  return *static_cast<vtkOutcropTexturedWireframeMapper*>(actor->GetMapper());
}

std::string whyNothingIsShown(vtkDataObject& input, std::size_t cellCount)
{
  if (!input.IsA("vtkDataSet") && !input.IsA("vtkCompositeDataSet"))
  {
    return text(
      "Textured Wireframe cannot show a ", input.GetClassName(), ". Apply Extract Surface first.");
  }
  return cellCount == 0
    ? "Textured Wireframe has nothing to show: the input has no cells."
    : text("Textured Wireframe needs 2D or 3D cells, but none of the input's ", grouped(cellCount),
        " cells has a face to show. Use Surface for lines and points.");
}

} // namespace

vtkStandardNewMacro(vtkOutcropTexturedWireframeRepresentation);

vtkOutcropTexturedWireframeRepresentation::vtkOutcropTexturedWireframeRepresentation()
  : Prepared(std::make_unique<State>())
{
  this->GetActor()->SetMapper(vtkNew<vtkOutcropTexturedWireframeMapper>());
}

vtkOutcropTexturedWireframeRepresentation::~vtkOutcropTexturedWireframeRepresentation() = default;

void vtkOutcropTexturedWireframeRepresentation::Prepare(bool hasNewBlocks)
{
  vtkDataObject* input = this->GetShownInput(0);
  if (!input)
  {
    this->Release();
    return;
  }
  if (!hasNewBlocks)
  {
    return;
  }
  vtkOutcropTexturedWireframeMapper& mapper = mapperOf(this->GetActor());
  const MeshBlocks& blocks = mapper.GetBlocks();
  const std::uint64_t geometry = this->Prepared->Hash.of(blocks);
  if (std::exchange(this->Prepared->Tried, geometry) == geometry)
  {
    return;
  }
  mapper.SetMesh(nullptr);

  std::shared_ptr<const WireMesh> mesh;
  const auto build = [&](const outcrop::Progress& progress)
  {
    mesh = sharedResult<WireMesh>(geometry,
      [&]
      { return makeWireMesh(toFaceSet(blocks, progress.part(0, 0.5)), progress.part(0.5, 1)); });
  };
  if (!this->RunWithProgress("Textured Wireframe", build))
  {
    return;
  }
  ++this->TexturedWireframeBuilds;
  if (!mesh->triangles.empty())
  {
    mapper.SetMesh(mesh);
  }
  else if (this->ShouldHaveCells())
  {
    vtkWarningMacro(<< whyNothingIsShown(*input, blocks.cellCount));
  }
}

void vtkOutcropTexturedWireframeRepresentation::Release()
{
  mapperOf(this->GetActor()).SetMesh(nullptr);
  *this->Prepared = {};
}

void vtkOutcropTexturedWireframeRepresentation::SetInterpolation(int interpolation)
{
  this->GetActor()->GetProperty()->SetInterpolation(interpolation);
}

double vtkOutcropTexturedWireframeRepresentation::GetTexturedWireframeGpuBytes()
{
  return static_cast<double>(mapperOf(this->GetActor()).GetGpuBytes());
}
