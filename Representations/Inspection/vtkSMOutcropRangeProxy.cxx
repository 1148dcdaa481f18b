#include "Representations/Inspection/vtkSMOutcropRangeProxy.h"

#include "Representations/Inspection/ShownProxies.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSMOutcropRangeProxy);

void vtkSMOutcropRangeProxy::UpdateVTKObjects()
{
  outcrop::setSelectedRepresentation(*this);
  this->Superclass::UpdateVTKObjects();
}
