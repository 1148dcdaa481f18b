#include "Representations/vtkOutcropMapper.h"

#include "Core/Common/Failure.h"
#include "Core/Common/Hash.h"
#include "Representations/Lighting.h"
#include "Representations/TriangleRuns.h"

#include <vtkHardwareSelector.h>
#include <vtkInformation.h>
#include <vtkMath.h>
#include <vtkNew.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

using namespace outcrop;

vtkOutcropMapper::vtkOutcropMapper()
{
  // Exporters and pickers take it for granted that a mapper has an input.
  this->SetInputDataObject(vtkNew<vtkPolyData>());
}

vtkOutcropMapper::~vtkOutcropMapper() = default;

int vtkOutcropMapper::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkPolyData");
  return 1;
}

void vtkOutcropMapper::SetBlocks(MeshBlocks blocks)
{
  this->Blocks = std::move(blocks);
  ++this->BlocksVersion;
}

void vtkOutcropMapper::Render(vtkRenderer* renderer, vtkActor* actor)
{
  vtkHardwareSelector* selector = renderer->GetSelector();
  if (selector && selector->GetFieldAssociation() != vtkDataObject::FIELD_ASSOCIATION_CELLS)
  {
    return;
  }
  const Coloring coloring(this->Blocks, this->ColorChoice);
  const std::uint64_t state = combineHash(this->GetMTime(), coloring.valuesKey());
  if (state == this->FailedState)
  {
    return;
  }
  this->Window = renderer->GetRenderWindow();
  this->HasDrawn = true;
  if (selector)
  {
    selector->BeginRenderProp();
    selector->UpdateMaximumCellId(static_cast<vtkIdType>(this->Blocks.cellCount));
  }
  try
  {
    const std::size_t before = trianglesSent();
    this->Draw(*renderer, *actor, coloring);
    this->TrianglesSent = trianglesSent() - before;
  }
  catch (...)
  {
    this->FailedState = state;
    this->FreeGpuMemory();
    vtkErrorMacro(<< describeFailure());
  }
  if (selector)
  {
    selector->EndRenderProp();
  }
}

Buffer<Rgba> vtkOutcropMapper::GetSelectionColors(vtkHardwareSelector& selector) const
{
  const int pass = selector.GetCurrentPass();
  const bool isComposite = pass == vtkHardwareSelector::COMPOSITE_INDEX_PASS;
  const bool isHigh = pass == vtkHardwareSelector::CELL_ID_HIGH24;
  Buffer<Rgba> colors;
  if (isComposite || isHigh || pass == vtkHardwareSelector::CELL_ID_LOW24)
  {
    colors.reserve(this->Blocks.cellCount);
    for (const MeshBlock& block : this->Blocks.blocks)
    {
      for (vtkIdType cell = 0, count = block.data->GetNumberOfCells(); cell < count; ++cell)
      {
        const vtkIdType id = isComposite ? block.flatIndex : cell >> (isHigh ? 24 : 0);
        const auto byte = [&](int shift) { return static_cast<unsigned char>(id >> shift); };
        colors.push_back({ byte(0), byte(8), byte(16), 255 });
      }
    }
  }
  return colors;
}

void vtkOutcropMapper::SetColorUniforms(
  Shader& shader, const Coloring& coloring, vtkProperty& material, vtkHardwareSelector* selector)
{
  coloring.setUniforms(shader);
  shader.set("edgeColor", toVec3(material.GetEdgeColor()));
  if (selector)
  {
    const float* color = selector->GetPropColorValue();
    shader.set("solidColor", Vec3{ color[0], color[1], color[2] }, 1);
  }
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

bool vtkOutcropMapper::HasTranslucentPolygonalGeometry()
{
  return !Coloring(this->Blocks, this->ColorChoice).isOpaque();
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
