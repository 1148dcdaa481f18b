#include "Representations/vtkOutcropTexturedWireframeMapper.h"

#include "EmbeddedShaders.h"
#include "Representations/Lighting.h"

#include <vtkActor.h>
#include <vtkHardwareSelector.h>
#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropTexturedWireframeMapper);

vtkOutcropTexturedWireframeMapper::~vtkOutcropTexturedWireframeMapper()
{
  this->ReleaseGpu();
}

void vtkOutcropTexturedWireframeMapper::SetMesh(std::shared_ptr<const WireMesh> mesh)
{
  this->ReleaseGpu();
  this->Mesh = std::move(mesh);
  this->Modified();
}

void vtkOutcropTexturedWireframeMapper::FreeGpuMemory()
{
  this->Buffers.reset();
  this->Lines.reset();
}

std::size_t vtkOutcropTexturedWireframeMapper::GetGpuBytes() const
{
  return this->Buffers ? this->Buffers->bytes() : 0;
}

Box vtkOutcropTexturedWireframeMapper::GetDrawnBounds() const
{
  return this->Mesh ? this->Mesh->bounds : Box();
}

void vtkOutcropTexturedWireframeMapper::Draw(
  vtkRenderer& renderer, vtkActor& actor, const Coloring& coloring)
{
  if (!this->Mesh)
  {
    return;
  }
  WireBuffers& buffers = this->Buffers ? *this->Buffers : this->Buffers.emplace(*this->Mesh);
  WireTexture& lines = this->Lines ? *this->Lines : this->Lines.emplace();
  vtkProperty& material = *actor.GetProperty();
  vtkHardwareSelector* selector = renderer.GetSelector();
  const Lighting lighting(renderer, material);
  buffers.shade(
    this->GetBlocks(), this->GetBlocksVersion(), material.GetInterpolation() != VTK_FLAT);

  const bool isOpaque = material.GetOpacity() >= 1 && coloring.isOpaque();
  ShaderOptions options{ { "SELECTING", selector != nullptr }, { "TRANSLUCENT", !isOpaque } };
  lighting.addOptions(options);
  coloring.addOptions(options);
  buffers.addOptions(options);
  if (selector)
  {
    const Buffer<Rgba> labels = this->GetSelectionColors(*selector);
    if (!labels.empty())
    {
      buffers.label(labels);
    }
    options["SOLID_COLOR"] = labels.empty();
    options["VALUES_ARE_COLORS"] = 1;
    options["VALUES_ON_POINTS"] = 0;
  }
  else
  {
    buffers.color(coloring, this->GetBlocksVersion());
  }

  auto& window = *vtkOpenGLRenderWindow::SafeDownCast(renderer.GetRenderWindow());
  Shader shader(
    shaders::vertTexturedWireframe, shaders::fragTexturedWireframe, options, window, *this, actor);
  lighting.setUniforms(shader, coloring.kind() != Coloring::Kind::Solid);
  SetColorUniforms(shader, coloring, material, selector);
  lines.setUniforms(shader, material.GetLineWidth());
  shader.set("lineWidth", material.GetLineWidth());
  buffers.draw(shader, *window.GetState(), ModelView(renderer, actor), isOpaque);
}
