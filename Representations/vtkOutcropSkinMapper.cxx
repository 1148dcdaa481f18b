#include "Representations/vtkOutcropSkinMapper.h"

#include "EmbeddedShaders.h"
#include "Representations/Lighting.h"

#include <vtkActor.h>
#include <vtkHardwareSelector.h>
#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropSkinMapper);

vtkOutcropSkinMapper::~vtkOutcropSkinMapper()
{
  this->ReleaseGpu();
}

void vtkOutcropSkinMapper::SetSkin(std::shared_ptr<const WireMesh> skin)
{
  if (skin != this->Skin)
  {
    this->ReleaseGpu();
    this->Skin = std::move(skin);
    this->Modified();
  }
}

void vtkOutcropSkinMapper::FreeGpuMemory()
{
  this->SkinBuffers.reset();
  this->Lines.reset();
  this->SkinLimits.reset();
}

std::size_t vtkOutcropSkinMapper::GetGpuBytes() const
{
  return this->SkinBuffers ? this->SkinBuffers->bytes() : 0;
}

Box vtkOutcropSkinMapper::GetDrawnBounds() const
{
  return this->Skin ? this->Skin->bounds : Box();
}

void vtkOutcropSkinMapper::Draw(vtkRenderer& renderer, vtkActor& actor, const Coloring& coloring)
{
  if (this->Skin)
  {
    this->DrawSkin(renderer, actor, coloring, ModelView(renderer, actor), nullptr, {});
  }
}

void vtkOutcropSkinMapper::DrawSkin(vtkRenderer& renderer, vtkActor& actor,
  const Coloring& coloring, const ModelView& view, const CutSkin* part, const SectionLimits& limits)
{
  LimitBuffer& shown = this->SkinLimits ? *this->SkinLimits : this->SkinLimits.emplace();
  WireBuffers& buffers =
    this->SkinBuffers ? *this->SkinBuffers : this->SkinBuffers.emplace(*this->Skin);
  WireTexture& lines = this->Lines ? *this->Lines : this->Lines.emplace();
  vtkProperty& material = *actor.GetProperty();
  vtkHardwareSelector* selector = renderer.GetSelector();
  const Lighting lighting(renderer, material);
  buffers.shade(
    this->GetBlocks(), this->GetBlocksVersion(), !part && material.GetInterpolation() != VTK_FLAT);

  const bool isOpaque = material.GetOpacity() >= 1 && coloring.isOpaque();
  ShaderOptions options{ { "TRANSLUCENT", !isOpaque }, { "CUT_TRIANGLES", 0 },
    { "WIREFRAME", !part || material.GetEdgeVisibility() } };
  lighting.addOptions(options);
  buffers.addOptions(options);
  LimitBuffer::addOptions(limits, options);
  this->UploadColors(buffers, coloring, selector, options);

  auto& window = *vtkOpenGLRenderWindow::SafeDownCast(renderer.GetRenderWindow());
  for (int pass = 0; pass < (part && !part->pieces.empty() ? 2 : 1); ++pass)
  {
    options["CUT_TRIANGLES"] = pass;
    Shader shader(shaders::vertTexturedWireframe, shaders::fragTexturedWireframe, options, window,
      *this, actor);
    lighting.setUniforms(shader, coloring.kind() != Coloring::Kind::Solid);
    SetColorUniforms(shader, coloring, material, selector);
    lines.setUniforms(shader, material.GetLineWidth());
    shader.set("lineWidth", material.GetLineWidth());
    shown.setUniforms(shader, limits, this->Skin->cells, this->Skin->bounds.centre().z, 1);
    if (pass == 0)
    {
      // Limits open the shell.
      buffers.draw(shader, *window.GetState(), view, isOpaque && !limits.any(), part);
    }
    else
    {
      buffers.drawPieces(shader, view, *part);
    }
  }
}
