#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkExtractSelectionRange.h>
#include <vtkWeakPointer.h>

class vtkCompositeRepresentation;

/// The range for Rescale To Visible Range. ParaView's own filter reads the input at the points that
/// are seen, but a section passes between points, and a coarse mesh or a voxel has none of them. So
/// for Outcrop's representations this one takes the values that are drawn.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropVisibleRange : public vtkExtractSelectionRange
{
public:
  static vtkOutcropVisibleRange* New();
  vtkTypeMacro(vtkOutcropVisibleRange, vtkExtractSelectionRange);

  /// The one that the selection was made on, if it is Outcrop's.
  void SetRepresentation(vtkCompositeRepresentation* shown);

  vtkOutcropVisibleRange(const vtkOutcropVisibleRange&) = delete;
  void operator=(const vtkOutcropVisibleRange&) = delete;

protected:
  vtkOutcropVisibleRange();
  ~vtkOutcropVisibleRange() override;

  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  vtkWeakPointer<vtkCompositeRepresentation> Representation;
};
