#pragma once

#include "Representations/Inspection/vtkSMOutcropWatchingProxy.h"

/// Has Extract Section take over each change to the section of its input's displays. A link would
/// do the same, but would outlive a display that a script deletes.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropExtractProxy : public vtkSMOutcropWatchingProxy
{
public:
  static vtkSMOutcropExtractProxy* New();
  vtkTypeMacro(vtkSMOutcropExtractProxy, vtkSMOutcropWatchingProxy);

  /// From the active view. What has been set since `since` stays.
  void TakeShownSection(vtkMTimeType since);

protected:
  vtkSMOutcropExtractProxy() = default;

  void OnChange(vtkSMProxy* changed, const char* property) override;

private:
  bool Follows();
  void Take(vtkSMProxy& display, const char* name);
};
