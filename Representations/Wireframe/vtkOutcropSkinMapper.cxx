#include "Representations/Wireframe/vtkOutcropSkinMapper.h"

#include "EmbeddedShaders.h"

#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>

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
  this->SkinLooks.reset();
}

std::size_t vtkOutcropSkinMapper::GetGpuBytes() const
{
  return this->SkinBuffers ? this->SkinBuffers->bytes() : 0;
}

Box vtkOutcropSkinMapper::GetDrawnBounds() const
{
  return this->Skin ? this->Skin->bounds : Box();
}

void vtkOutcropSkinMapper::Draw(const Drawing& drawing)
{
  if (this->Skin)
  {
    this->DrawSkin(drawing, nullptr, {});
  }
}

void vtkOutcropSkinMapper::DrawSkin(
  const Drawing& drawing, const CutSkin* part, const SectionLimits& limits)
{
  BlockLookBuffer& looks = this->SkinLooks ? *this->SkinLooks : this->SkinLooks.emplace();
  LimitBuffer& shown = this->SkinLimits ? *this->SkinLimits : this->SkinLimits.emplace();
  WireBuffers& buffers =
    this->SkinBuffers ? *this->SkinBuffers : this->SkinBuffers.emplace(*this->Skin);
  WireTexture& lines = this->Lines ? *this->Lines : this->Lines.emplace();
  vtkProperty& material = drawing.material;
  buffers.shade(
    this->GetBlocks(), this->GetBlocksVersion(), !part && material.GetInterpolation() != VTK_FLAT);

  ShaderOptions options = OptionsOf(drawing);
  options["WIREFRAME"] = !part || material.GetEdgeVisibility();
  buffers.addOptions(options);
  LimitBuffer::addOptions(limits, options);
  this->UploadColors(buffers, drawing);

  for (int pass = 0; pass < (part && !part->pieces.empty() ? 2 : 1); ++pass)
  {
    options["CUT_TRIANGLES"] = pass;
    Shader shader(shaders::vertTexturedWireframe, shaders::fragTexturedWireframe, options,
      drawing.window, *this, drawing.actor);
    SetUniforms(shader, drawing);
    lines.setUniforms(shader, material.GetLineWidth());
    looks.setUniforms(shader, drawing, this->GetBlocks(), this->Skin->cells);
    shown.setUniforms(shader, limits, this->Skin->cells, this->Skin->bounds.centre().z, 1);
    if (pass == 0)
    {
      // Limits open the shell.
      buffers.draw(
        shader, *drawing.window.GetState(), drawing.view, drawing.isOpaque && !limits.any(), part);
    }
    else
    {
      buffers.drawPieces(shader, drawing.view, *part);
    }
  }
}
