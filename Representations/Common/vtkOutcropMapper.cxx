#include "Representations/Common/vtkOutcropMapper.h"

#include "Core/Common/Error.h"
#include "Core/Common/Failure.h"
#include "Core/Common/Hash.h"
#include "Representations/Common/ExportedSurface.h"
#include "Representations/Common/Lighting.h"
#include "Representations/Common/SelectionPasses.h"
#include "Representations/Common/TriangleRuns.h"
#include "Representations/Frames/FrameDirector.h"

#include <vtkActor.h>
#include <vtkHardwareSelector.h>
#include <vtkInformation.h>
#include <vtkLookupTable.h>
#include <vtkMath.h>
#include <vtkNew.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

using namespace outcrop;

vtkOutcropMapper::vtkOutcropMapper()
{
  // Exporters and pickers take it for granted that a mapper has an input.
  const vtkNew<ExportSource> source;
  source->Fill = [this](vtkPolyData& surface) { this->FillExport(surface); };
  this->SetInputConnection(source->GetOutputPort());
}

vtkOutcropMapper::~vtkOutcropMapper() = default;

int vtkOutcropMapper::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkPolyData");
  return 1;
}

void vtkOutcropMapper::FillExport(vtkPolyData& /*surface*/)
{
  RefuseExport();
}

void vtkOutcropMapper::RefuseExport()
{
  throw Error(
    "Cross Section and Far Voxels draw no polygons that could be exported. Extract Section "
    "gives those of a section, and the Surface representation those of a model.");
}

void vtkOutcropMapper::FillExportWithFaces(vtkPolyData& surface, const Buffer<std::uint32_t>* cells)
{
  const Coloring coloring(this->Blocks, this->ColorChoice);
  fillExportedSurface(surface, this->Blocks, cells, coloring.isOnPoints(),
    [&](const Buffer<std::uint32_t>& items) {
      return coloring.kind() == Coloring::Kind::Solid ? Buffer<Rgba>() : coloring.colors(&items);
    });
}

void vtkOutcropMapper::SetBlocks(MeshBlocks blocks)
{
  this->Blocks = std::move(blocks);
  ++this->BlocksVersion;
  this->Selection.reset();
}

void vtkOutcropMapper::JoinFrame(std::shared_ptr<FrameDirector> director, bool isDragged)
{
  this->Director = std::move(director);
  this->Dragged = isDragged;
  // What was exported is of an earlier frame.
  this->GetInputAlgorithm()->Modified();
  if (vtkDataSet* exported = this->GetInput(); exported && exported->GetNumberOfPoints() > 0)
  {
    exported->Initialize();
  }
}

raster::Coarseness vtkOutcropMapper::GetCoarseness() const
{
  return this->Director ? this->Director->coarseness() : raster::Coarseness();
}

void vtkOutcropMapper::Render(vtkRenderer* renderer, vtkActor* actor)
{
  vtkHardwareSelector* selector = renderer->GetSelector();
  if (selector && this->Blocks.cellCount == 0)
  {
    return;
  }
  const Coloring coloring(this->Blocks, this->ColorChoice);
  const Drawing drawing = this->Plan(*renderer, *actor, ModelView(*renderer, *actor), coloring,
    selector ? Drawing::Purpose::Cells : Drawing::Purpose::Picture);
  if (!selector || selector->GetCurrentPass() == vtkHardwareSelector::ACTOR_PASS)
  {
    this->Selection.reset();
  }
  const auto select = [&]
  {
    if (!this->Selection)
    {
      PixelSurvey cells(drawing.view);
      this->FillSurvey(drawing, cells);
      this->Selection = std::make_unique<SelectionPasses>(std::move(cells), this->Blocks,
        selector->GetFieldAssociation() == vtkDataObject::FIELD_ASSOCIATION_POINTS,
        this->DrawsFaces());
    }
    this->Selection->draw(*selector, this->Blocks, drawing, *this);
  };
  this->Attempt(drawing, [&] { selector ? select() : this->DrawPicture(drawing); });
}

void vtkOutcropMapper::Attempt(const Drawing& drawing, const std::function<void()>& work)
{
  const std::uint64_t state = combineHash(this->GetMTime(), drawing.coloring.valuesKey());
  if (state == this->FailedState)
  {
    return;
  }
  this->Window = &drawing.window;
  this->HasDrawn = true;
  try
  {
    work();
  }
  catch (...)
  {
    this->FailedState = drawing.isPicture() ? state : this->FailedState;
    this->FreeGpuMemory();
    glDepthRange(0, 1);
    vtkErrorMacro(<< describeFailure());
  }
}

BlockLook vtkOutcropMapper::LookOf(const MeshBlock& block) const
{
  return block.flatIndex < this->Looks.size() ? this->Looks[block.flatIndex] : BlockLook();
}

Drawing vtkOutcropMapper::Plan(vtkRenderer& renderer, vtkActor& actor, const ModelView& view,
  const Coloring& coloring, Drawing::Purpose purpose) const
{
  vtkProperty& material = *actor.GetProperty();
  const bool isPicture = purpose == Drawing::Purpose::Picture;
  const bool mayBeOpaque = !isPicture || (material.GetOpacity() >= 1 && this->HasOpaqueColors());
  Drawing drawing{ renderer, actor, material,
    *static_cast<vtkOpenGLRenderWindow*>(renderer.GetRenderWindow()), view, coloring, purpose,
    mayBeOpaque, {}, isPicture && this->Dragged,
    isPicture ? this->GetCoarseness() : raster::Coarseness(),
    this->MagnifyLines ? magnificationOf(renderer) : 1 };
  for (std::size_t block = 0; block < this->Blocks.blocks.size() && !this->Looks.empty(); ++block)
  {
    BlockLook& look = drawing.looks.emplace_back(this->LookOf(this->Blocks.blocks[block]));
    const bool isOpaque = mayBeOpaque && look.opacity.value_or(1) >= 1;
    if (isPicture && isOpaque == actor.IsRenderingTranslucentPolygonalGeometry())
    {
      look.opacity = 0;
    }
    drawing.isOpaque = drawing.isOpaque && look.opacity.value_or(1) >= 1;
  }
  return drawing;
}

std::vector<ModelView> vtkOutcropMapper::SlabsOf(const ModelView& view) const
{
  // Three reach down to a step of a section's lattice. Each is thin enough for a few bits of depth.
  std::vector<ModelView> slabs{ view };
  for (int more = this->ReachesBeforeNearPlane(view) ? 3 : 0; more > 0; --more)
  {
    slabs.insert(slabs.begin(), view.between(slabs[0].nearest / 32, slabs[0].nearest));
  }
  return slabs;
}

void vtkOutcropMapper::DrawPicture(Drawing drawing)
{
  const std::size_t before = trianglesSent();
  const std::vector<ModelView> slabs = this->SlabsOf(drawing.view);
  for (std::size_t slab = 0; slab < slabs.size(); ++slab)
  {
    // Those before the near plane share the very front of the depth buffer.
    constexpr double share = 1.0 / 1024;
    const double front = share * static_cast<double>(slab);
    slab + 1 < slabs.size() ? glDepthRange(front, front + share) : glDepthRange(0, 1);
    drawing.view = slabs[slab];
    this->Draw(drawing);
  }
  this->TrianglesSent = trianglesSent() - before;
}

void vtkOutcropMapper::FillSurvey(const Drawing& drawing, PixelSurvey& survey)
{
  Drawing part = drawing;
  for (const ModelView& slab : this->SlabsOf(drawing.view))
  {
    part.view = slab;
    addToSurvey(survey, part, [&] { this->Draw(part); });
  }
}

PixelSurvey vtkOutcropMapper::TakeSurvey(
  vtkRenderer& renderer, vtkActor& actor, const Coloring& coloring, Drawing::Purpose purpose)
{
  const Drawing drawing =
    this->Plan(renderer, actor, ModelView::ofWholeView(renderer, actor), coloring, purpose);
  PixelSurvey survey(drawing.view);
  if (this->HasDrawn && !survey.distances.empty())
  {
    drawing.window.PushContext();
    // Qt draws with the same context between frames.
    drawing.window.GetState()->Reset();
    drawing.window.GetState()->Push();
    this->Attempt(drawing, [&] { this->FillSurvey(drawing, survey); });
    drawing.window.GetState()->Pop();
    drawing.window.PopContext();
  }
  return survey;
}

PixelSurvey vtkOutcropMapper::SurveyCells(vtkRenderer& renderer, vtkActor& actor)
{
  return this->TakeSurvey(
    renderer, actor, Coloring(this->Blocks, this->ColorChoice), Drawing::Purpose::Cells);
}

std::optional<PixelSurvey> vtkOutcropMapper::SurveyValues(
  vtkRenderer& renderer, vtkActor& actor, const ArrayChoice& array, int component)
{
  const auto [least, most] = rangeOf(this->Blocks, array, component);
  if (!array.isOnPoints() || !(least < most))
  {
    return std::nullopt;
  }
  const ColorSettings settings{ array, vtkSmartPointer<vtkLookupTable>::New() };
  settings.table->SetRange(least, most);
  component < 0 ? settings.table->SetVectorModeToMagnitude()
                : settings.table->SetVectorComponent(component);
  PixelSurvey survey =
    this->TakeSurvey(renderer, actor, Coloring(this->Blocks, settings), Drawing::Purpose::Values);
  // A section may reach a little beyond a twisted cell.
  for (double& value : survey.contents)
  {
    value = this->DrawsCurvedCells() ? value : std::clamp(value, least, most);
  }
  return survey;
}

ShaderOptions vtkOutcropMapper::OptionsOf(const Drawing& drawing)
{
  ShaderOptions options{ { "SURVEYING", !drawing.isPicture() },
    { "BLOCK_LOOKS", !drawing.looks.empty() }, { "TRANSLUCENT", !drawing.isOpaque },
    { "COARSE", drawing.coarseness.pixelSize > 1 }, { "TERMS", 0 } };
  Lighting(drawing.renderer, drawing.material).addOptions(options);
  drawing.coloring.addOptions(options);
  options["ISOLINES"] *= drawing.isPicture() ? 1 : 0;
  if (drawing.purpose == Drawing::Purpose::Cells)
  {
    options["SOLID_COLOR"] = options["VALUES_ON_POINTS"] = 0;
    options["VALUES_ARE_COLORS"] = options["VALUE_TEXELS"] = 1;
  }
  return options;
}

void vtkOutcropMapper::SetUniforms(Shader& shader, const Drawing& drawing)
{
  Lighting(drawing.renderer, drawing.material)
    .setUniforms(shader, drawing.coloring.kind() != Coloring::Kind::Solid);
  drawing.coloring.setUniforms(shader);
  shader.set("edgeColor", toVec3(drawing.material.GetEdgeColor()));
  shader.set("lineWidth", drawing.lineWidth());
  const ColorSettings::Isolines& isolines = drawing.coloring.settings().isolines;
  shader.set("isolineStyle", isolines.color, isolines.width / drawing.pixelSize());
  shader.set("pixelSize", drawing.pixelSize());
}

void vtkOutcropMapper::ReleaseGpu()
{
  this->ReleaseGraphicsResources(this->Window);
}

void vtkOutcropMapper::ReleaseGraphicsResources(vtkWindow* window)
{
  // A window that is being destroyed has already left the weak pointer, but passes itself.
  auto* owner = vtkOpenGLRenderWindow::SafeDownCast(this->Window ? this->Window.Get() : window);
  if (owner && this->HasDrawn)
  {
    owner->PushContext();
    this->FreeGpuMemory();
    owner->PopContext();
    this->HasDrawn = false;
  }
}

bool vtkOutcropMapper::HasOpaqueColors() const
{
  return Coloring(this->Blocks, this->ColorChoice).isOpaque();
}

bool vtkOutcropMapper::HasOpaqueGeometry()
{
  return this->HasOpaqueColors();
}

bool vtkOutcropMapper::HasTranslucentPolygonalGeometry()
{
  const auto isFaint = [](const BlockLook& look)
  { return look.opacity.value_or(1) > 0 && look.opacity.value_or(1) < 1; };
  return !this->HasOpaqueColors() || std::any_of(this->Looks.begin(), this->Looks.end(), isFaint);
}

double* vtkOutcropMapper::GetBounds()
{
  const Box box = this->GetDrawnBounds();
  vtkMath::UninitializeBounds(this->Bounds);
  for (int axis = 0; axis < 3 && !box.empty(); ++axis)
  {
    this->Bounds[2 * axis] = box.low[axis];
    this->Bounds[2 * axis + 1] = box.high[axis];
  }
  return this->Bounds;
}
