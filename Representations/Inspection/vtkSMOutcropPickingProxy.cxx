#include "Representations/Inspection/vtkSMOutcropPickingProxy.h"

#include "Representations/Inspection/ShownProxies.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSMOutcropPickingProxy);

void vtkSMOutcropPickingProxy::UpdateVTKObjects()
{
  outcrop::setSelectedRepresentation(*this);
  this->Superclass::UpdateVTKObjects();
}
