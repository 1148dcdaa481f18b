#include "Representations/vtkOutcropCrossSectionMapper.h"

#include "EmbeddedShaders.h"
#include "Representations/Lighting.h"

#include <vtkActor.h>
#include <vtkHardwareSelector.h>
#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropCrossSectionMapper);

vtkOutcropCrossSectionMapper::~vtkOutcropCrossSectionMapper()
{
  this->ReleaseGpu();
}

void vtkOutcropCrossSectionMapper::SetMesh(std::shared_ptr<const LocatedMesh> mesh)
{
  if (mesh != this->Mesh)
  {
    this->ReleaseGpu();
    this->Mesh = std::move(mesh);
    this->Modified();
  }
}

void vtkOutcropCrossSectionMapper::FreeGpuMemory()
{
  this->Buffers.reset();
  this->Planes.reset();
  this->Limits.reset();
  this->Surfaces.clear();
  this->Superclass::FreeGpuMemory();
}

std::size_t vtkOutcropCrossSectionMapper::GetGpuBytes() const
{
  return (this->Buffers ? this->Buffers->bytes() : 0) + this->Superclass::GetGpuBytes();
}

Box vtkOutcropCrossSectionMapper::GetDrawnBounds() const
{
  return this->Mesh && this->Section.bounds.empty() ? this->Mesh->locator.pieces().bounds
                                                    : this->Section.bounds;
}

void vtkOutcropCrossSectionMapper::Draw(
  vtkRenderer& renderer, vtkActor& actor, const Coloring& coloring)
{
  if (!this->Mesh || this->Section.parts.empty())
  {
    return;
  }
  if (!this->Buffers)
  {
    this->Buffers = std::make_unique<LocatorBuffers>(*this->Mesh);
    this->Planes = std::make_unique<PlaneGeometry>();
    this->Limits = std::make_unique<LimitBuffer>();
  }
  this->Surfaces.resize(this->Section.parts.size());
  // Skins come first: they hide much of the walls, whose fragments cost more.
  for (const bool isSkin : { true, false })
  {
    for (std::size_t index = 0; index < this->Section.parts.size(); ++index)
    {
      const SectionPart& part = this->Section.parts[index];
      ModelView view(renderer, actor);
      view.viewFromModel = view.viewFromModel * Matrix::translation(part.shift);
      if (!isSkin)
      {
        this->DrawPart(renderer, actor, coloring, view, index);
      }
      else if (part.skin)
      {
        this->DrawSkin(renderer, actor, coloring, view, part.skin.get(), this->Section.limits);
      }
    }
  }
}

void vtkOutcropCrossSectionMapper::DrawPart(vtkRenderer& renderer, vtkActor& actor,
  const Coloring& coloring, const ModelView& view, std::size_t index)
{
  vtkProperty& material = *actor.GetProperty();
  vtkHardwareSelector* selector = renderer.GetSelector();
  const Lighting lighting(renderer, material);
  ShaderOptions options{ { "WIREFRAME", material.GetEdgeVisibility() } };
  lighting.addOptions(options);
  this->Buffers->addOptions(options);
  LimitBuffer::addOptions(this->Section.limits, options);
  this->UploadColors(*this->Buffers, coloring, selector, options);

  const SectionPart& part = this->Section.parts[index];
  const auto* placed = std::get_if<PlacedSurface>(&part.shape);
  UploadedSurface& uploaded = this->Surfaces[index];
  if (placed && uploaded.source.lock() != placed->surface)
  {
    uploaded = { placed->surface, std::make_unique<SurfaceGeometry>(*placed->surface) };
  }
  placed ? uploaded.geometry->addOptions(options) : PlaneGeometry::addOptions(options);

  Shader shader(shaders::vertSection, shaders::fragSection, options,
    *vtkOpenGLRenderWindow::SafeDownCast(renderer.GetRenderWindow()), *this, actor);
  lighting.setUniforms(shader, coloring.kind() != Coloring::Kind::Solid);
  SetColorUniforms(shader, coloring, material, selector);
  this->Buffers->setUniforms(shader);
  shader.set("lineWidth", material.GetLineWidth());
  const PieceSet& pieces = this->Mesh->locator.pieces();
  this->Limits->setUniforms(
    shader, this->Section.limits, pieces.cells, pieces.lattice.centre.z, pieces.lattice.step.z);
  if (placed)
  {
    uploaded.geometry->draw(shader, placed->placement, pieces.lattice, view);
  }
  else
  {
    this->Planes->draw(shader, part, this->Mesh->locator, view);
  }
}
