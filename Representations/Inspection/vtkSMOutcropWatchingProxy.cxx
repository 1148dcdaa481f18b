#include "Representations/Inspection/vtkSMOutcropWatchingProxy.h"

#include <vtkCommand.h>
#include <vtkSMProxyManager.h>
#include <vtkSMSessionProxyManager.h>

vtkSMOutcropWatchingProxy::~vtkSMOutcropWatchingProxy()
{
  if (this->Manager)
  {
    this->Manager->RemoveObserver(this->Observer);
  }
}

void vtkSMOutcropWatchingProxy::CreateVTKObjects()
{
  this->Superclass::CreateVTKObjects();
  if (!this->Manager && (this->Manager = this->GetSessionProxyManager()))
  {
    this->Observer = this->Manager->AddObserver(
      vtkCommand::PropertyModifiedEvent, this, &vtkSMOutcropWatchingProxy::OnEvent);
  }
}

void vtkSMOutcropWatchingProxy::OnEvent(
  vtkObject* /*manager*/, unsigned long /*event*/, void* change)
{
  if (const auto& [changed, property] =
        *static_cast<vtkSMProxyManager::ModifiedPropertyInformation*>(change);
      property)
  {
    this->OnChange(changed, property);
  }
}
