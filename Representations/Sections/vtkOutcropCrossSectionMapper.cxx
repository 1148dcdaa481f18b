#include "Representations/Sections/vtkOutcropCrossSectionMapper.h"

#include "EmbeddedShaders.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::sections;

vtkStandardNewMacro(vtkOutcropCrossSectionMapper);

vtkOutcropCrossSectionMapper::~vtkOutcropCrossSectionMapper()
{
  this->ReleaseGpu();
}

void vtkOutcropCrossSectionMapper::SetIndex(SectionIndex index)
{
  if (index != this->Index)
  {
    this->ReleaseGpu();
    this->Index = std::move(index);
    this->Modified();
  }
}

void vtkOutcropCrossSectionMapper::FreeGpuMemory()
{
  this->Buffers.reset();
  this->Planes.reset();
  this->Limits.reset();
  this->PieceLooks.reset();
  this->Surfaces.clear();
  this->Superclass::FreeGpuMemory();
}

std::size_t vtkOutcropCrossSectionMapper::GetGpuBytes() const
{
  return (this->Buffers ? this->Buffers->bytes() : 0) + this->Superclass::GetGpuBytes();
}

Box vtkOutcropCrossSectionMapper::GetDrawnBounds() const
{
  return this->Section.bounds;
}

bool vtkOutcropCrossSectionMapper::ReachesBeforeNearPlane(const ModelView& view) const
{
  const Matrix modelFromView = view.viewFromModel.inverse();
  const Box pixels{ { 0, 0, 0 }, { 1.0 * view.width, 1.0 * view.height, view.nearest } };
  Box space;
  for (int corner = 0; corner < 8; ++corner)
  {
    space.add(modelFromView.point(view.fromPixel(pixels.corner(corner))));
  }
  // A near plane that is further out than ParaView's limit is before the bounds, or was put there.
  return view.nearest < 0.011 * view.farthest && space.touches(this->GetDrawnBounds()) &&
    std::any_of(this->Section.parts.begin(), this->Section.parts.end(),
      [&](const SectionPart& part) { return mayMeet(part, space); });
}

bool vtkOutcropCrossSectionMapper::HasTranslucentPolygonalGeometry()
{
  return this->Section.hasSkin || this->Superclass::HasTranslucentPolygonalGeometry();
}

void vtkOutcropCrossSectionMapper::DrawSkin(const Drawing& drawing)
{
  const vtkNew<vtkProperty> material;
  material->DeepCopy(&drawing.material);
  material->SetOpacity(0.15 * drawing.material.GetOpacity());
  const ColorSettings plain;
  const Coloring coloring(this->GetBlocks(), plain);
  this->DrawFaces({ drawing.renderer, drawing.actor, *material, drawing.window, drawing.view,
                    coloring, drawing.purpose, false, {}, drawing.isDragged, drawing.coarseness },
    nullptr, {}, false);
}

void vtkOutcropCrossSectionMapper::Draw(const Drawing& drawing)
{
  if (this->Section.hasSkin && drawing.isPicture() &&
    drawing.actor.IsRenderingTranslucentPolygonalGeometry())
  {
    if (this->GetFaces() && !this->GetFaces()->triangles.empty())
    {
      this->DrawSkin(drawing);
    }
    if (drawing.isOpaque)
    {
      return;
    }
  }
  if (!this->Buffers && !this->Index.empty())
  {
    this->Buffers = SearchBuffers::of(this->Index);
    this->Planes = std::make_unique<PlaneGeometry>();
    this->Limits = std::make_unique<LimitBuffer>();
    this->PieceLooks = std::make_unique<BlockLookBuffer>();
  }
  this->Surfaces.resize(this->Section.parts.size());
  // Outer faces come first: they hide much of the walls, whose fragments cost more.
  for (const bool isOuterFaces : { true, false })
  {
    for (std::size_t index = 0; index < this->Section.parts.size(); ++index)
    {
      const SectionPart& part = this->Section.parts[index];
      Drawing moved = drawing;
      moved.view.viewFromModel = drawing.view.viewFromModel * Matrix::translation(part.shift);
      if (!isOuterFaces && this->Buffers)
      {
        this->DrawPart(moved, index);
      }
      if (isOuterFaces)
      {
        this->DrawStrokes(moved, part.strokes, this->Section.limits);
      }
      if (isOuterFaces && part.faces && this->GetFaces() && !this->GetFaces()->triangles.empty())
      {
        this->DrawFaces(
          moved, part.faces.get(), this->Section.limits, drawing.material.GetEdgeVisibility());
      }
    }
  }
}

void vtkOutcropCrossSectionMapper::DrawPart(const Drawing& drawing, std::size_t index)
{
  ShaderOptions options = OptionsOf(drawing);
  options["WIREFRAME"] = drawing.material.GetEdgeVisibility();
  this->Buffers->addOptions(options);
  LimitBuffer::addOptions(this->Section.limits, options);
  this->UploadColors(*this->Buffers, drawing);

  const SectionPart& part = this->Section.parts[index];
  const auto* posed = std::get_if<PosedSurface>(&part.shape);
  UploadedSurface& uploaded = this->Surfaces[index];
  if (posed && uploaded.source.lock() != posed->surface)
  {
    uploaded = { posed->surface, std::make_unique<SurfaceGeometry>(*posed->surface) };
  }
  posed ? uploaded.geometry->addOptions(options) : PlaneGeometry::addOptions(options);

  Shader shader(
    shaders::vertSection, shaders::fragSection, options, drawing.window, *this, drawing.actor);
  SetUniforms(shader, drawing);
  this->Buffers->setUniforms(shader);
  const Lattice& lattice = this->Buffers->lattice();
  const Buffer<CellId> none;
  const Buffer<CellId>& cells =
    drawing.looks.empty() && !this->Section.limits.cells ? none : this->Buffers->cells();
  this->PieceLooks->setUniforms(shader, drawing, this->GetBlocks(), cells);
  this->Limits->setUniforms(shader, this->Section.limits, cells, lattice.centre.z, lattice.step.z);
  PacedDraws draws(*drawing.window.GetState(), this->Buffers->longestSearch());
  if (posed)
  {
    uploaded.geometry->draw(shader, posed->pose, lattice, drawing.view, draws);
  }
  else
  {
    this->Planes->draw(shader, part, *this->Buffers, drawing.view, draws);
  }
}
