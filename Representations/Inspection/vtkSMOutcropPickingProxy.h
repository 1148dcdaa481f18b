#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMProxy.h>

/// Tells vtkOutcropPickingHelper which representation was selected.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropPickingProxy : public vtkSMProxy
{
public:
  static vtkSMOutcropPickingProxy* New();
  vtkTypeMacro(vtkSMOutcropPickingProxy, vtkSMProxy);

  void UpdateVTKObjects() override;
};
