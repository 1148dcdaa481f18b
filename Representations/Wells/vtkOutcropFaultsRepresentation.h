#pragma once

#include "Representations/Wells/vtkOutcropFeatureRepresentation.h"

#include <vector>

/// A case's faults, in front of the cells that they lie on, each with its colour and its name.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropFaultsRepresentation
  : public vtkOutcropFeatureRepresentation
{
public:
  static vtkOutcropFaultsRepresentation* New();
  vtkTypeMacro(vtkOutcropFaultsRepresentation, vtkOutcropFeatureRepresentation);

protected:
  vtkOutcropFaultsRepresentation();
  ~vtkOutcropFaultsRepresentation() override;

#ifndef __VTK_WRAP__
  void Reshape(vtkPolyData& surface) override;
  void TakeDrawn(vtkDataObject* data) override;
  void Paint(outcrop::Canvas& canvas, const outcrop::Matrix& worldFromData) override;
#endif

private:
  struct Label;
  std::vector<Label> Names;
};
