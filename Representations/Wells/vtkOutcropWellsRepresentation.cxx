#include "Representations/Wells/vtkOutcropWellsRepresentation.h"

#include "Filters/Sections/QuadConversion.h"
#include "Representations/Sections/Marks.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVLODActor.h>
#include <vtkPVRenderView.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropWellsRepresentation);

vtkOutcropWellsRepresentation::vtkOutcropWellsRepresentation()
  : Names(std::make_unique<sections::Marks>())
{
}

vtkOutcropWellsRepresentation::~vtkOutcropWellsRepresentation() = default;

int vtkOutcropWellsRepresentation::ProcessViewRequest(
  vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo)
{
  if (!this->Superclass::ProcessViewRequest(request, inInfo, outInfo))
  {
    return 0;
  }
  if (request == vtkPVView::REQUEST_RENDER())
  {
    vtkDataObject* data = vtkPVView::GetDeliveredPiece(inInfo, this);
    const vtkMTimeType time = data ? data->GetMTime() : 0;
    if (std::exchange(this->NamedTime, time) != time)
    {
      std::vector<sections::Mark> marks = sections::marksIn(data);
      // The superclass draws the lines.
      for (sections::Mark& mark : marks)
      {
        mark.points.resize(1);
      }
      this->Names->set(marks);
    }
    this->Names->place(Matrix::from(this->GetActor()->GetMatrix()), this->WellLabels);
  }
  return 1;
}

void vtkOutcropWellsRepresentation::SetVisibility(bool visible)
{
  this->Superclass::SetVisibility(visible);
  if (!visible)
  {
    this->Names->set({});
    this->NamedTime = 0;
  }
}

void vtkOutcropWellsRepresentation::SetWellLabelColor(double red, double green, double blue)
{
  this->Names->setColor({ red, green, blue });
}

void vtkOutcropWellsRepresentation::SetWellLabelSize(int points)
{
  this->Names->setFontSize(points);
}

bool vtkOutcropWellsRepresentation::AddToView(vtkView* view)
{
  if (auto* renderView = vtkPVRenderView::SafeDownCast(view))
  {
    this->Names->addTo(*renderView->GetRenderer());
  }
  return this->Superclass::AddToView(view);
}

bool vtkOutcropWellsRepresentation::RemoveFromView(vtkView* view)
{
  if (auto* renderView = vtkPVRenderView::SafeDownCast(view))
  {
    this->Names->removeFrom(*renderView->GetRenderer());
  }
  return this->Superclass::RemoveFromView(view);
}
