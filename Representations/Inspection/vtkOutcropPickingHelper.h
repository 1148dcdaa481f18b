#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkPVRayCastPickingHelper.h>
#include <vtkWeakPointer.h>

class vtkCompositeRepresentation;
class vtkPVDataRepresentation;
class vtkRenderer;

/// Gives the Ruler, Probe Location and Pick Center their point. ParaView's own helper meets a ray
/// with a cell of the input, as it lies before the Transform panel moves it. That is not where a
/// section or a voxel is drawn, so for Outcrop's representations this one looks at the drawing.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropPickingHelper : public vtkPVRayCastPickingHelper
{
public:
  static vtkOutcropPickingHelper* New();
  vtkTypeMacro(vtkOutcropPickingHelper, vtkPVRayCastPickingHelper);

  /// The one that was picked, if it is Outcrop's. Without it, ParaView's helper does the work.
  void SetRepresentation(vtkCompositeRepresentation* shown);

  /// Every process must call it.
  void PickPoint();

  vtkOutcropPickingHelper(const vtkOutcropPickingHelper&) = delete;
  void operator=(const vtkOutcropPickingHelper&) = delete;

protected:
  vtkOutcropPickingHelper();
  ~vtkOutcropPickingHelper() override;

private:
  void PickOn(vtkPVDataRepresentation& active, vtkRenderer& renderer);

  vtkWeakPointer<vtkCompositeRepresentation> Representation;
};
