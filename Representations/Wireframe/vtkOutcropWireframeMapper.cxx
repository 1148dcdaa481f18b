#include "Representations/Wireframe/vtkOutcropWireframeMapper.h"

#include "EmbeddedShaders.h"

#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::wireframe;

vtkStandardNewMacro(vtkOutcropWireframeMapper);

vtkOutcropWireframeMapper::~vtkOutcropWireframeMapper()
{
  this->ReleaseGpu();
}

void vtkOutcropWireframeMapper::SetFaces(std::shared_ptr<const WireMesh> faces)
{
  if (faces != this->Faces)
  {
    this->ReleaseGpu();
    this->Faces = std::move(faces);
    this->Modified();
  }
}

void vtkOutcropWireframeMapper::SetBeams(std::shared_ptr<const Strokes> beams, const Box& bounds)
{
  this->Beams = std::move(beams);
  this->BeamBounds = bounds;
}

void vtkOutcropWireframeMapper::FreeGpuMemory()
{
  this->StrokesOnGpu.clear();
  this->FaceBuffers.reset();
  this->Lines.reset();
  this->FaceLimits.reset();
  this->FaceLooks.reset();
}

std::size_t vtkOutcropWireframeMapper::GetGpuBytes() const
{
  return this->FaceBuffers ? this->FaceBuffers->bytes() : 0;
}

Box vtkOutcropWireframeMapper::GetDrawnBounds() const
{
  Box bounds = this->BeamBounds;
  bounds.add(this->Faces ? this->Faces->bounds : Box());
  return bounds;
}

void vtkOutcropWireframeMapper::Draw(const Drawing& drawing)
{
  if (this->Faces)
  {
    this->DrawFaces(drawing, nullptr, {}, true);
  }
  this->DrawStrokes(drawing, this->Beams, {});
}

void vtkOutcropWireframeMapper::DrawStrokes(const Drawing& drawing,
  const std::shared_ptr<const Strokes>& strokes, const SectionLimits& limits)
{
  for (auto entry = this->StrokesOnGpu.begin(); entry != this->StrokesOnGpu.end();)
  {
    entry = entry->second.isForgotten() ? this->StrokesOnGpu.erase(entry) : std::next(entry);
  }
  if (!strokes || strokes->size() == 0)
  {
    return;
  }
  StrokeBuffers& buffers = this->StrokesOnGpu.try_emplace(strokes.get(), strokes).first->second;
  buffers.place(this->GetBlocks(), this->GetBlocksVersion());
  this->UploadColors(buffers, drawing);
  ShaderOptions options = OptionsOf(drawing);
  options["SMOOTH_NORMALS"] = 1;
  LimitBuffer::addOptions(limits, options);
  Shader shader(
    shaders::vertStrokes, shaders::fragStrokes, options, drawing.window, *this, drawing.actor);
  SetUniforms(shader, drawing);
  buffers.draw(shader, drawing, this->GetBlocks(), limits);
}

void vtkOutcropWireframeMapper::DrawFaces(
  const Drawing& drawing, const CutFaces* part, const SectionLimits& limits, bool hasLines)
{
  BlockLookBuffer& looks = this->FaceLooks ? *this->FaceLooks : this->FaceLooks.emplace();
  LimitBuffer& shown = this->FaceLimits ? *this->FaceLimits : this->FaceLimits.emplace();
  WireBuffers& buffers =
    this->FaceBuffers ? *this->FaceBuffers : this->FaceBuffers.emplace(*this->Faces);
  WireTexture& lines = this->Lines ? *this->Lines : this->Lines.emplace();
  vtkProperty& material = drawing.material;
  buffers.shade(
    this->GetBlocks(), this->GetBlocksVersion(), !part && material.GetInterpolation() != VTK_FLAT);

  ShaderOptions options = OptionsOf(drawing);
  options["WIREFRAME"] = hasLines;
  buffers.addOptions(options);
  LimitBuffer::addOptions(limits, options);
  this->UploadColors(buffers, drawing);

  for (int pass = 0; pass < (part && !part->pieces.empty() ? 2 : 1); ++pass)
  {
    options["CUT_TRIANGLES"] = pass;
    Shader shader(shaders::vertTexturedWireframe, shaders::fragTexturedWireframe, options,
      drawing.window, *this, drawing.actor);
    SetUniforms(shader, drawing);
    lines.setUniforms(shader, drawing.lineWidth());
    looks.setUniforms(shader, drawing, this->GetBlocks(), this->Faces->cells);
    shown.setUniforms(shader, limits, this->Faces->cells, this->Faces->bounds.centre().z, 1);
    if (pass == 0)
    {
      // Limits open the shell.
      buffers.draw(shader, *drawing.window.GetState(), drawing.view,
        drawing.isOpaque && !limits.any(), part, this->Occlusion);
    }
    else
    {
      buffers.drawPieces(shader, drawing.view, *part);
    }
  }
}
