#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMProxyInitializationHelper.h>

/// Sets up a new chart of a run's curves: a few rates against TIME, in the colours of their fluids,
/// and with another kind of line for each run in the view.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropCurvesChartHelper
  : public vtkSMProxyInitializationHelper
{
public:
  static vtkOutcropCurvesChartHelper* New();
  vtkTypeMacro(vtkOutcropCurvesChartHelper, vtkSMProxyInitializationHelper);

  void PostInitializeProxy(vtkSMProxy* chart, vtkPVXMLElement* hint, vtkMTimeType since) override;

protected:
  vtkOutcropCurvesChartHelper() = default;
};
