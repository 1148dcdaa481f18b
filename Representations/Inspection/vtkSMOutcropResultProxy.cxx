#include "Representations/Inspection/vtkSMOutcropResultProxy.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSMOutcropResultProxy);
