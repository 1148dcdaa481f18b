#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkGeometryRepresentation.h>

#include <memory>

// VTK's wrapper cannot read the two namespaces on one line.
namespace outcrop
{
namespace sections
{
class Marks;
} // namespace sections
} // namespace outcrop

/// The Surface representation, with the name of each well at its head. It also writes the labels
/// that the section filters give their axes.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropWellsRepresentation
  : public vtkGeometryRepresentation
{
public:
  static vtkOutcropWellsRepresentation* New();
  vtkTypeMacro(vtkOutcropWellsRepresentation, vtkGeometryRepresentation);

  int ProcessViewRequest(
    vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo) override;
  void SetVisibility(bool visible) override;

  vtkSetMacro(WellLabels, bool);
  void SetWellLabelColor(double red, double green, double blue);
  void SetWellLabelSize(int points);

protected:
  vtkOutcropWellsRepresentation();
  ~vtkOutcropWellsRepresentation() override;

  bool AddToView(vtkView* view) override;
  bool RemoveFromView(vtkView* view) override;

private:
  bool WellLabels = true;
  std::unique_ptr<outcrop::sections::Marks> Names;
  /// Of the data that the names were taken from.
  vtkMTimeType NamedTime = 0;
};
