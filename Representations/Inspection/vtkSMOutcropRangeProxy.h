#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMSourceProxy.h>

/// Tells vtkOutcropVisibleRange which representation was selected.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropRangeProxy : public vtkSMSourceProxy
{
public:
  static vtkSMOutcropRangeProxy* New();
  vtkTypeMacro(vtkSMOutcropRangeProxy, vtkSMSourceProxy);

  void UpdateVTKObjects() override;
};
