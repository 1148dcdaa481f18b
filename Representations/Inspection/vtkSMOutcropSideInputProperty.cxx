#include "Representations/Inspection/vtkSMOutcropSideInputProperty.h"

#include <vtkCommand.h>
#include <vtkObjectFactory.h>
#include <vtkSMParaViewPipelineController.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMSessionProxyManager.h>

vtkStandardNewMacro(vtkSMOutcropSideInputProperty);

vtkSMOutcropSideInputProperty::vtkSMOutcropSideInputProperty()
{
  this->AddObserver(vtkCommand::ModifiedEvent, this, &vtkSMOutcropSideInputProperty::Watch);
}

vtkSMOutcropSideInputProperty::~vtkSMOutcropSideInputProperty()
{
  if (this->TimeSources)
  {
    this->TimeSources->RemoveObserver(this->Observer);
  }
}

// The only sign that comes before the displays are deleted is that the time keeper drops the
// source.
void vtkSMOutcropSideInputProperty::Watch()
{
  vtkSMProxy* source = this->GetNumberOfProxies() > 0 ? this->GetProxy(0) : nullptr;
  vtkSMProxy* keeper = source && !this->TimeSources
    ? vtkNew<vtkSMParaViewPipelineController>()->FindTimeKeeper(source->GetSession())
    : nullptr;
  if (keeper && (this->TimeSources = keeper->GetProperty("TimeSources")))
  {
    this->Observer = this->TimeSources->AddObserver(
      vtkCommand::ModifiedEvent, this, &vtkSMOutcropSideInputProperty::LetGoIfDeleted);
  }
}

void vtkSMOutcropSideInputProperty::LetGoIfDeleted()
{
  vtkSMProxy* source = this->GetNumberOfProxies() > 0 ? this->GetProxy(0) : nullptr;
  vtkSMProxy* display = this->GetParent();
  if (!source || !display || source->GetSessionProxyManager()->GetInLoadXMLState() ||
    !source->GetSessionProxyManager()->GetProxyName("sources", source) ||
    vtkSMProxyProperty::SafeDownCast(this->TimeSources)->IsProxyAdded(source))
  {
    return;
  }
  // Without its surface it would have nothing to show.
  for (const auto& [name, usual] :
    { std::pair("SectionShape", "Planes"), std::pair("SectionCutoutShape", "Box") })
  {
    if (display->GetProperty(name) &&
      vtkSMPropertyHelper(display, name).GetAsString() == std::string("Surface"))
    {
      vtkSMPropertyHelper(display, name).Set(usual);
    }
  }
  this->RemoveAllProxies();
  display->GetTrueParentProxy()->UpdateVTKObjects();
}
