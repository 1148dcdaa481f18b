#include "Representations/Inspection/ShownProxies.h"

#include <vtkCompositeRepresentation.h>
#include <vtkInformation.h>
#include <vtkPVRenderView.h>
#include <vtkSMInputProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRepresentationProxy.h>
#include <vtkSelection.h>
#include <vtkSelectionNode.h>

namespace outcrop
{
namespace
{

vtkPVDataRepresentation* activeOf(vtkSMProxy* proxy)
{
  auto* composite = vtkSMRepresentationProxy::SafeDownCast(proxy)
    ? vtkCompositeRepresentation::SafeDownCast(proxy->GetClientSideObject())
    : nullptr;
  return composite ? composite->GetActiveRepresentation() : nullptr;
}

/// When the last selection in its view was made; 0 if that has nothing of it.
vtkMTimeType timeOfSelection(vtkPVDataRepresentation* shown)
{
  auto* view = shown ? vtkPVRenderView::SafeDownCast(shown->GetView()) : nullptr;
  vtkSelection* last = view ? view->GetLastSelection() : nullptr;
  for (unsigned int node = 0; last && node < last->GetNumberOfNodes(); ++node)
  {
    if (last->GetNode(node)->GetProperties()->Get(vtkSelectionNode::SOURCE()) == shown)
    {
      return last->GetMTime();
    }
  }
  return 0;
}

} // namespace

bool isShownByOutcrop(vtkSMProxy* shown)
{
  vtkPVDataRepresentation* active = activeOf(shown);
  return active &&
    (active->IsA("vtkOutcropRepresentation") || active->IsA("vtkOutcropWellsRepresentation"));
}

void setSelectedRepresentation(vtkSMProxy& helper)
{
  vtkSMPropertyHelper input(&helper, "Input");
  vtkSMProxy* source = input.GetNumberOfElements() > 0 ? input.GetAsProxy() : nullptr;
  const bool hasPort = vtkSMInputProperty::SafeDownCast(helper.GetProperty("Input")) != nullptr;
  vtkSMProxy* selected = nullptr;
  vtkMTimeType latest = 0;
  for (unsigned int index = 0; source && index < source->GetNumberOfConsumers(); ++index)
  {
    vtkSMProxy* consumer = source->GetConsumerProxy(index);
    const vtkMTimeType time = timeOfSelection(activeOf(consumer));
    if (time > latest && source->GetConsumerProperty(index) == consumer->GetProperty("Input") &&
      (!hasPort || vtkSMPropertyHelper(consumer, "Input").GetOutputPort() == input.GetOutputPort()))
    {
      latest = time;
      selected = consumer;
    }
  }
  vtkSMPropertyHelper(&helper, "Representation")
    .Set(isShownByOutcrop(selected) ? selected : nullptr);
}

} // namespace outcrop
