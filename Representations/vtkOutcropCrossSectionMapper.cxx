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
  this->Surface.reset();
}

std::size_t vtkOutcropCrossSectionMapper::GetGpuBytes() const
{
  return this->Buffers ? this->Buffers->bytes() : 0;
}

Box vtkOutcropCrossSectionMapper::GetDrawnBounds() const
{
  Box bounds = this->Mesh ? this->Mesh->locator.pieces().bounds : Box();
  // Only a surface that samples elsewhere can show outside the mesh.
  const auto* placed = std::get_if<PlacedSurface>(&this->Section);
  if (placed && !placed->surface->cutCoordinates.empty() && !placed->bounds.empty())
  {
    for (int corner = 0; corner < 8; ++corner)
    {
      bounds.add(placed->placement.point(placed->bounds.corner(corner)));
    }
  }
  return bounds;
}

void vtkOutcropCrossSectionMapper::UploadSection(ShaderOptions& options)
{
  if (const auto* placed = std::get_if<PlacedSurface>(&this->Section))
  {
    if (!this->Surface || this->UploadedSurface.lock() != placed->surface)
    {
      this->Surface = std::make_unique<SurfaceGeometry>(*placed->surface);
      this->UploadedSurface = placed->surface;
    }
    this->Surface->addOptions(options);
    return;
  }
  if (!this->Planes)
  {
    this->Planes = std::make_unique<PlaneGeometry>();
  }
  PlaneGeometry::addOptions(options);
}

void vtkOutcropCrossSectionMapper::UploadLabels(
  vtkHardwareSelector& selector, ShaderOptions& options)
{
  const Buffer<Rgba> labels = this->GetSelectionColors(selector);
  if (!labels.empty())
  {
    this->Buffers->label(labels);
  }
  options["SOLID_COLOR"] = labels.empty();
  options["VALUES_ARE_COLORS"] = 1;
  options["VALUES_ON_POINTS"] = 0;
}

void vtkOutcropCrossSectionMapper::Draw(
  vtkRenderer& renderer, vtkActor& actor, const Coloring& coloring)
{
  if (!this->Mesh || std::holds_alternative<std::monostate>(this->Section))
  {
    return;
  }
  if (!this->Buffers)
  {
    this->Buffers = std::make_unique<LocatorBuffers>(*this->Mesh);
  }
  vtkProperty& material = *actor.GetProperty();
  vtkHardwareSelector* selector = renderer.GetSelector();
  const Lighting lighting(renderer, material);
  ShaderOptions options{ { "WIREFRAME", material.GetEdgeVisibility() },
    { "SELECTING", selector != nullptr } };
  lighting.addOptions(options);
  coloring.addOptions(options);
  this->Buffers->addOptions(options);
  this->UploadSection(options);
  if (selector)
  {
    this->UploadLabels(*selector, options);
  }
  else
  {
    this->Buffers->color(coloring, this->GetBlocksVersion());
  }

  Shader shader(shaders::vertSection, shaders::fragSection, options,
    *vtkOpenGLRenderWindow::SafeDownCast(renderer.GetRenderWindow()), *this, actor);
  lighting.setUniforms(shader, coloring.kind() != Coloring::Kind::Solid);
  SetColorUniforms(shader, coloring, material, selector);
  this->Buffers->setUniforms(shader);
  shader.set("lineWidth", material.GetLineWidth());

  const CellLocator& locator = this->Mesh->locator;
  if (const auto* placed = std::get_if<PlacedSurface>(&this->Section))
  {
    this->Surface->draw(
      shader, placed->placement, locator.pieces().lattice, ModelView(renderer, actor));
  }
  else
  {
    this->Planes->draw(
      shader, std::get<SectionPlanes>(this->Section), locator, ModelView(renderer, actor));
  }
}
