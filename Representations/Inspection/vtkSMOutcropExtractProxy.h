#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMSourceProxy.h>
#include <vtkWeakPointer.h>

/// Has Extract Section take over each change to the section of its input's displays. A link would
/// do the same, but would outlive a display that a script deletes.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropExtractProxy : public vtkSMSourceProxy
{
public:
  static vtkSMOutcropExtractProxy* New();
  vtkTypeMacro(vtkSMOutcropExtractProxy, vtkSMSourceProxy);

  /// From the active view. What has been set since `since` stays.
  void TakeShownSection(vtkMTimeType since);

protected:
  vtkSMOutcropExtractProxy() = default;
  ~vtkSMOutcropExtractProxy() override;

  void CreateVTKObjects() override;

private:
  bool Follows();
  void OnChange(vtkObject* manager, unsigned long event, void* change);
  void Take(vtkSMProxy& display, const char* name);

  vtkWeakPointer<vtkObject> Manager;
  unsigned long Observer = 0;
};
