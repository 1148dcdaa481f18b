#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMInputProperty.h>
#include <vtkWeakPointer.h>

/// A display's second input, which lets go of a source that is about to be deleted. ParaView would
/// otherwise delete the display too.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropSideInputProperty : public vtkSMInputProperty
{
public:
  static vtkSMOutcropSideInputProperty* New();
  vtkTypeMacro(vtkSMOutcropSideInputProperty, vtkSMInputProperty);

protected:
  vtkSMOutcropSideInputProperty();
  ~vtkSMOutcropSideInputProperty() override;

private:
  void Watch();
  void LetGoIfDeleted();

  vtkWeakPointer<vtkSMProperty> TimeSources;
  unsigned long Observer = 0;
};
