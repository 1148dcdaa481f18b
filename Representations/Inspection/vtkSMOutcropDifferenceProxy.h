#pragma once

#include "Representations/Inspection/vtkSMOutcropWatchingProxy.h"

/// Keeps the colours of a difference's displays centred on 0, whenever ParaView fits them to the
/// data. A range that the user gives stays as it is.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropDifferenceProxy
  : public vtkSMOutcropWatchingProxy
{
public:
  static vtkSMOutcropDifferenceProxy* New();
  vtkTypeMacro(vtkSMOutcropDifferenceProxy, vtkSMOutcropWatchingProxy);

protected:
  vtkSMOutcropDifferenceProxy() = default;

  void OnChange(vtkSMProxy* changed, const char* property) override;
};
