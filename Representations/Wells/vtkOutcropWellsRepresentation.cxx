#include "Representations/Wells/vtkOutcropWellsRepresentation.h"

#include "Filters/Common/MeshBlocks.h"
#include "Filters/Common/WellConversion.h"
#include "Filters/Sections/QuadConversion.h"
#include "Representations/Common/ModelView.h"
#include "Representations/Sections/Marks.h"
#include "Representations/Wells/WellHeads.h"
#include "Representations/Wells/WellPipes.h"

#include <vtkObjectFactory.h>
#include <vtkPVRenderView.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropWellsRepresentation);

struct vtkOutcropWellsRepresentation::Drawn
{
  std::vector<wells::Well> Heads;
  sections::Marks Axes;
};

vtkOutcropWellsRepresentation::vtkOutcropWellsRepresentation()
  : Shown(std::make_unique<Drawn>())
{
}

vtkOutcropWellsRepresentation::~vtkOutcropWellsRepresentation() = default;

void vtkOutcropWellsRepresentation::SetWellConnections(bool areMarked)
{
  if (std::exchange(this->WellConnections, areMarked) != areMarked)
  {
    this->ShapeModified();
  }
}

void vtkOutcropWellsRepresentation::SetWellTopDepth(double depth)
{
  if (std::exchange(this->WellTopDepth, depth) != depth)
  {
    this->ShapeModified();
  }
}

void vtkOutcropWellsRepresentation::Reshape(vtkPolyData& surface)
{
  if (wells::isOfWells(surface))
  {
    wells::shapePipes(surface,
      { [this](const std::string& name) { return this->IsHidden(name); },
        this->WellTopDepth != 0 ? std::optional(-this->WellTopDepth) : std::nullopt,
        this->WellConnections, OwnColorArray });
  }
}

void vtkOutcropWellsRepresentation::TakeDrawn(vtkDataObject* data)
{
  std::vector<wells::Well> all;
  for (const MeshBlock& block : meshBlocks(data).blocks)
  {
    if (auto* lines = vtkPolyData::SafeDownCast(block.data); lines && wells::isOfWells(*lines))
    {
      const std::vector<wells::Well> own = wells::wellsIn(lines);
      all.insert(all.end(), own.begin(), own.end());
    }
  }
  this->Shown->Heads = wells::headsOf(std::move(all));
  // The superclass draws the lines.
  this->Shown->Axes.set(sections::marksIn(data), false);
}

void vtkOutcropWellsRepresentation::PrepareFrame(vtkView* view, const Matrix& worldFromData)
{
  sections::Marks& axes = this->Shown->Axes;
  axes.setColor(this->GetLabelStyle().color);
  axes.setFontSize(this->GetLabelStyle().points);
  axes.showIn(this->Labels ? view : nullptr, worldFromData);
  if (auto* renderView = vtkPVRenderView::SafeDownCast(view))
  {
    const bool arePipes = !this->Shown->Heads.empty();
    const double width = arePipes && this->LineWidth == 1 ? this->WellWidth : this->LineWidth;
    const double scale = magnificationOf(*renderView->GetRenderer());
    this->Property->SetLineWidth(static_cast<float>(width * scale));
    this->Property->SetPointSize(
      static_cast<float>((arePipes ? width + 5 : this->PointSize) * scale));
    this->Property->SetRenderLinesAsTubes(
      this->AsTubes || (arePipes && this->LineWidth == 1 && width > 2));
    this->Property->SetRenderPointsAsSpheres(this->AsSpheres || arePipes);
  }
}

void vtkOutcropWellsRepresentation::Paint(Canvas& canvas, const Matrix& worldFromData)
{
  wells::paintHeads(canvas, this->Shown->Heads, worldFromData,
    this->Labels ? &this->GetLabelStyle() : nullptr, this->WellSymbols);
}
