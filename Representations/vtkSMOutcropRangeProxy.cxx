#include "vtkSMOutcropRangeProxy.h"

#include "Representations/ShownProxies.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSMOutcropRangeProxy);

void vtkSMOutcropRangeProxy::UpdateVTKObjects()
{
  outcrop::setSelectedRepresentation(*this);
  this->Superclass::UpdateVTKObjects();
}
