#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMProxyInitializationHelper.h>

/// Starts a new Extract Section with the section that is shown.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropExtractHelper
  : public vtkSMProxyInitializationHelper
{
public:
  static vtkSMOutcropExtractHelper* New();
  vtkTypeMacro(vtkSMOutcropExtractHelper, vtkSMProxyInitializationHelper);

  void PostInitializeProxy(vtkSMProxy* proxy, vtkPVXMLElement* hint, vtkMTimeType since) override;
};
