#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMProxyInitializationHelper.h>

/// Sets up a new chart of a well log: the mesh's arrays against measured depth.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropWellLogChartHelper
  : public vtkSMProxyInitializationHelper
{
public:
  static vtkOutcropWellLogChartHelper* New();
  vtkTypeMacro(vtkOutcropWellLogChartHelper, vtkSMProxyInitializationHelper);

  void PostInitializeProxy(vtkSMProxy* chart, vtkPVXMLElement* hint, vtkMTimeType since) override;

protected:
  vtkOutcropWellLogChartHelper() = default;
};
