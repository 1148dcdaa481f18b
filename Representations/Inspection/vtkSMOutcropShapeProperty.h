#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkSMProxyProperty.h>

/// A shape that every display has, and few use. A trace leaves it out until it has been changed.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkSMOutcropShapeProperty : public vtkSMProxyProperty
{
public:
  static vtkSMOutcropShapeProperty* New();
  vtkTypeMacro(vtkSMOutcropShapeProperty, vtkSMProxyProperty);

  /// There is only one kind of shape to choose.
  bool IsValueDefault() override { return true; }
  /// Not null while the shape is as a new display of the same data would have it.
  char* GetDisableSubTrace() override;

protected:
  vtkSMOutcropShapeProperty() = default;

private:
  char Yes[2] = "1";
};
