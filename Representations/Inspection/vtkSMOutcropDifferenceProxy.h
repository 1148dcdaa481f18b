#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMSourceProxy.h>
#include <vtkWeakPointer.h>

/// Keeps the colours of a difference's displays centred on 0, whenever ParaView fits them to the
/// data. A range that the user gives stays as it is.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropDifferenceProxy : public vtkSMSourceProxy
{
public:
  static vtkSMOutcropDifferenceProxy* New();
  vtkTypeMacro(vtkSMOutcropDifferenceProxy, vtkSMSourceProxy);

protected:
  vtkSMOutcropDifferenceProxy() = default;
  ~vtkSMOutcropDifferenceProxy() override;

  void CreateVTKObjects() override;

private:
  void OnChange(vtkObject* manager, unsigned long event, void* change);
  void Centre(vtkSMProxy& display, vtkSMProxy& colors);

  vtkWeakPointer<vtkObject> Manager;
  unsigned long Observer = 0;
};
