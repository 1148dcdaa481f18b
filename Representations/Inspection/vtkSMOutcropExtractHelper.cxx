#include "Representations/Inspection/vtkSMOutcropExtractHelper.h"

#include "Representations/Inspection/vtkSMOutcropExtractProxy.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkSMOutcropExtractHelper);

void vtkSMOutcropExtractHelper::PostInitializeProxy(
  vtkSMProxy* proxy, vtkPVXMLElement* /*hint*/, vtkMTimeType since)
{
  if (auto* extract = vtkSMOutcropExtractProxy::SafeDownCast(proxy))
  {
    extract->TakeShownSection(since);
  }
}
