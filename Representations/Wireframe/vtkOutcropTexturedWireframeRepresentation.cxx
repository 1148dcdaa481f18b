#include "Representations/Wireframe/vtkOutcropTexturedWireframeRepresentation.h"

#include "Core/Common/Text.h"
#include "Filters/Wireframe/MovingFaces.h"
#include "Filters/Wireframe/ThinConversion.h"
#include "Representations/Wireframe/vtkOutcropWireframeMapper.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::wireframe;

struct vtkOutcropTexturedWireframeRepresentation::State
{
  GeometryHash Hash;
  MovingFaces Faces;
  /// With the key of the cells that they are from.
  std::shared_ptr<const Strokes> Beams;
  std::optional<std::uint64_t> BeamCells;
  /// The geometry that a mesh was last sought for, whatever came of it.
  std::optional<std::uint64_t> Tried;
};

namespace
{

vtkOutcropWireframeMapper& wireframeMapperOf(vtkActor* actor)
{
  return *static_cast<vtkOutcropWireframeMapper*>(actor->GetMapper());
}

std::string whyNothingIsShown(vtkDataObject& input, std::size_t cellCount)
{
  if (!input.IsA("vtkDataSet") && !input.IsA("vtkCompositeDataSet"))
  {
    return text(
      "Textured Wireframe cannot show a ", input.GetClassName(), ". Apply Extract Surface first.");
  }
  return cellCount == 0 ? "Textured Wireframe has nothing to show: the input has no cells."
                        : text("Textured Wireframe has nothing to show: none of the input's ",
                            grouped(cellCount), " cells has a face or a line.");
}

} // namespace

vtkStandardNewMacro(vtkOutcropTexturedWireframeRepresentation);

vtkOutcropTexturedWireframeRepresentation::vtkOutcropTexturedWireframeRepresentation()
  : Prepared(std::make_unique<State>())
{
  this->GetActor()->SetMapper(vtkNew<vtkOutcropWireframeMapper>());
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
  vtkOutcropWireframeMapper& mapper = wireframeMapperOf(this->GetActor());
  const MeshBlocks& blocks = mapper.GetBlocks();
  const GeometryKey geometry = this->Prepared->Hash.keyOf(blocks);
  if (std::exchange(this->Prepared->Tried, geometry.whole) == geometry.whole)
  {
    return;
  }
  mapper.SetFaces(nullptr);
  mapper.SetBeams(nullptr, {});

  std::shared_ptr<const WireMesh> mesh;
  MovingFaces& faces = this->Prepared->Faces;
  const int builds = faces.builds();
  const auto build = [&](const outcrop::Progress& progress)
  {
    State& state = *this->Prepared;
    mesh = faces.facesOf(blocks, geometry, progress);
    if (state.BeamCells != geometry.cells)
    {
      state.Beams =
        std::make_shared<const Strokes>(beamsOf(toThinMesh(blocks, false), {}, {}, true));
      state.BeamCells = geometry.cells;
    }
    mapper.SetBeams(state.Beams, finiteBoundsOf(positionsIn(blocks, state.Beams->ends)));
  };
  if (!this->RunWithProgress("Textured Wireframe", build))
  {
    return;
  }
  this->TexturedWireframeBuilds += faces.builds() - builds;
  if (!mesh->triangles.empty())
  {
    mapper.SetFaces(mesh);
  }
  else if (this->Prepared->Beams->size() == 0 && this->ShouldHaveCells())
  {
    this->WarnOnce(whyNothingIsShown(*input, blocks.cellCount));
  }
}

void vtkOutcropTexturedWireframeRepresentation::Release()
{
  wireframeMapperOf(this->GetActor()).SetFaces(nullptr);
  wireframeMapperOf(this->GetActor()).SetBeams(nullptr, {});
  *this->Prepared = {};
  this->Superclass::Release();
}

void vtkOutcropTexturedWireframeRepresentation::SetInterpolation(int interpolation)
{
  this->GetActor()->GetProperty()->SetInterpolation(interpolation);
}

double vtkOutcropTexturedWireframeRepresentation::GetTexturedWireframeGpuBytes()
{
  return static_cast<double>(wireframeMapperOf(this->GetActor()).GetGpuBytes());
}
