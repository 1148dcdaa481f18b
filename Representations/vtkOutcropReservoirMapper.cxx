#include "Representations/vtkOutcropReservoirMapper.h"

#include "EmbeddedShaders.h"
#include "Representations/Lighting.h"

#include <vtkActor.h>
#include <vtkHardwareSelector.h>
#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

using namespace outcrop;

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

bool vtkOutcropReservoirMapper::HasTranslucentPolygonalGeometry()
{
  return !this->Chosen.Ternary && this->Superclass::HasTranslucentPolygonalGeometry();
}

void vtkOutcropReservoirMapper::Draw(
  vtkRenderer& renderer, vtkActor& actor, const Coloring& coloring)
{
  if (!this->Scene || this->Scene->skin.blocks.empty())
  {
    return;
  }
  if (!this->Gpu)
  {
    this->Gpu = std::make_unique<Buffers>(*this->Scene);
  }
  vtkProperty& material = *actor.GetProperty();
  vtkHardwareSelector* selector = renderer.GetSelector();
  const Style& style = this->Chosen;
  const Lighting lighting(renderer, material);
  // At full resolution each triangle is lit as flat, as Surface does.
  ShaderOptions options{ { "WIREFRAME", material.GetEdgeVisibility() },
    { "FAULTS_ONLY", style.FaultsOnly }, { "SELECTING", selector != nullptr },
    { "SMOOTH_NORMALS", style.PixelError > 0 }, { "BRICK_RIM", this->Scene->bricks.rim() } };
  lighting.addOptions(options);
  coloring.addOptions(options);
  // Small triangles are shaded in whole blocks of pixels, so work is cheaper at their vertices.
  const ModelView view(renderer, actor);
  const bool isOpaque = actor.HasOpaqueGeometry();
  options["VERTEX_LIGHTING"] = options["SMOOTH_NORMALS"] && !options["SPECULAR"] &&
    !options["POSITIONAL_LIGHTS"] && isOpaque && this->Gpu->Geometry.isWholeIn(view);

  PropertyTexture& property = this->Gpu->Property;
  if (selector)
  {
    property.label(this->GetSelectionColors(*selector), options);
  }
  else if (style.Ternary)
  {
    property.colorTernary(this->GetBlocks(), this->GetBlocksVersion(), options);
  }
  else
  {
    property.color(coloring, ReservoirCells(this->GetBlocks(), style.IndexArrays),
      this->GetBlocksVersion(), options);
  }
  if (style.FaultsOnly)
  {
    property.addFaults();
  }

  auto& window = *vtkOpenGLRenderWindow::SafeDownCast(renderer.GetRenderWindow());
  Shader shader(shaders::vertReservoir, shaders::fragReservoir, options, window, *this, actor);
  lighting.setUniforms(shader, style.Ternary || coloring.kind() != Coloring::Kind::Solid);
  SetColorUniforms(shader, coloring, material, selector);
  property.setUniforms(shader);
  this->Gpu->Lines.setUniforms(shader, material.GetLineWidth());
  // ParaView asks for several frames a second only while the user interacts.
  const bool isInteracting = window.GetDesiredUpdateRate() >= 1 && !selector;
  this->Gpu->Geometry.draw(shader, window, view,
    { style.PixelError, isInteracting ? style.InteractiveTriangles : 0 }, isOpaque);
}
