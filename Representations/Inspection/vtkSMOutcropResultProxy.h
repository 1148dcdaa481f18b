#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMSourceProxy.h>

/// Marks the reader of a solver's results, whose displays start deformed.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropResultProxy : public vtkSMSourceProxy
{
public:
  static vtkSMOutcropResultProxy* New();
  vtkTypeMacro(vtkSMOutcropResultProxy, vtkSMSourceProxy);
};
