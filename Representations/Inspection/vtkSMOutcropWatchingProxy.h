#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMSourceProxy.h>
#include <vtkWeakPointer.h>

/// A source that hears of each change to a property of any proxy in its session.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropWatchingProxy : public vtkSMSourceProxy
{
public:
  vtkAbstractTypeMacro(vtkSMOutcropWatchingProxy, vtkSMSourceProxy);

protected:
  vtkSMOutcropWatchingProxy() = default;
  ~vtkSMOutcropWatchingProxy() override;

  void CreateVTKObjects() override;
  virtual void OnChange(vtkSMProxy* changed, const char* property) = 0;

private:
  void OnEvent(vtkObject* manager, unsigned long event, void* change);

  vtkWeakPointer<vtkObject> Manager;
  unsigned long Observer = 0;
};
