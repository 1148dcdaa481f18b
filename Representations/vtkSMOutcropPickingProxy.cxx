#include "vtkSMOutcropPickingProxy.h"

#include "Representations/ShownProxies.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSMOutcropPickingProxy);

void vtkSMOutcropPickingProxy::UpdateVTKObjects()
{
  outcrop::setSelectedRepresentation(*this);
  this->Superclass::UpdateVTKObjects();
}
