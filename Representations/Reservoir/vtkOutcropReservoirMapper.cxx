#include "Representations/Reservoir/vtkOutcropReservoirMapper.h"

#include "EmbeddedShaders.h"
#include "Representations/Common/Lighting.h"

#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropReservoirMapper);

vtkOutcropReservoirMapper::~vtkOutcropReservoirMapper()
{
  this->ReleaseGpu();
}

void vtkOutcropReservoirMapper::SetScene(std::shared_ptr<const ReservoirScene> scene)
{
  this->ReleaseGpu();
  this->Scene = std::move(scene);
  this->Modified();
}

void vtkOutcropReservoirMapper::FreeGpuMemory()
{
  this->Gpu.reset();
}

std::size_t vtkOutcropReservoirMapper::GetTrianglesDrawn() const
{
  return this->Gpu ? this->Gpu->Geometry.trianglesDrawn() : 0;
}

std::size_t vtkOutcropReservoirMapper::GetGpuBytes() const
{
  return this->Gpu ? this->Gpu->Geometry.bytes() + this->Gpu->Property.bytes() : 0;
}

Box vtkOutcropReservoirMapper::GetDrawnBounds() const
{
  return this->Scene ? this->Scene->skin.bounds : Box();
}

bool vtkOutcropReservoirMapper::HasOpaqueColors() const
{
  return this->Chosen.Ternary || this->Superclass::HasOpaqueColors();
}

void vtkOutcropReservoirMapper::Draw(const Drawing& drawing)
{
  if (!this->Scene || this->Scene->skin.blocks.empty())
  {
    return;
  }
  if (!this->Gpu)
  {
    this->Gpu = std::make_unique<Buffers>(*this->Scene);
  }
  vtkProperty& material = drawing.material;
  const Style& style = this->Chosen;
  ShaderOptions options = OptionsOf(drawing);
  // At full resolution each triangle is lit as flat, as Surface does.
  options.insert(
    { { "WIREFRAME", material.GetEdgeVisibility() }, { "FAULTS_ONLY", style.FaultsOnly },
      { "SMOOTH_NORMALS", style.PixelError > 0 }, { "BRICK_RIM", this->Scene->bricks.rim() } });
  // Small triangles are shaded in whole blocks of pixels, so work is cheaper at their vertices.
  options["VERTEX_LIGHTING"] = options["SMOOTH_NORMALS"] && !options["SPECULAR"] &&
    !options["POSITIONAL_LIGHTS"] && drawing.isOpaque &&
    this->Gpu->Geometry.isWholeIn(drawing.view);

  PropertyTexture& property = this->Gpu->Property;
  const bool isTernary = style.Ternary && drawing.isPicture();
  if (drawing.purpose == Drawing::Purpose::Cells)
  {
    property.label(cellLabels(this->GetBlocks().cellCount), options);
  }
  else if (isTernary)
  {
    property.colorTernary(this->GetBlocks(), this->GetBlocksVersion(), options);
  }
  else
  {
    property.color(drawing.coloring, ReservoirCells(this->GetBlocks(), style.IndexArrays),
      this->GetBlocksVersion(), options);
  }
  if (style.FaultsOnly)
  {
    property.addFaults();
  }

  Shader shader(
    shaders::vertReservoir, shaders::fragReservoir, options, drawing.window, *this, drawing.actor);
  SetUniforms(shader, drawing);
  if (isTernary)
  {
    Lighting(drawing.renderer, material).setUniforms(shader, true);
  }
  property.setUniforms(shader);
  this->Gpu->Lines.setUniforms(shader, material.GetLineWidth());
  this->Gpu->Looks.setUniforms(shader, drawing, this->GetBlocks(), this->Scene->bricks.cells());
  // ParaView asks for several frames a second only while the user interacts.
  const bool isInteracting = drawing.window.GetDesiredUpdateRate() >= 1 && drawing.isPicture();
  this->Gpu->Geometry.draw(shader, drawing.window, drawing.view,
    { style.PixelError, isInteracting ? style.InteractiveTriangles : 0 }, drawing.isOpaque);
}
