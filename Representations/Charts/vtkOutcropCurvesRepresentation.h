#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkNew.h>
#include <vtkXYChartRepresentation.h>

#include <cmath>

class vtkAxis;
class vtkFieldData;
class vtkPVPlotTime;

/// A line chart of a table with the columns TIME and Date. Against TIME its axis has dates, the
/// view's time is marked, and runs that started on other days are moved to fit the view's first.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropCurvesRepresentation
  : public vtkXYChartRepresentation
{
public:
  static vtkOutcropCurvesRepresentation* New();
  vtkTypeMacro(vtkOutcropCurvesRepresentation, vtkXYChartRepresentation);

  vtkSetMacro(DateAxis, bool);

  int ProcessViewRequest(
    vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo) override;
  void SetVisibility(bool visible) override;

protected:
  vtkOutcropCurvesRepresentation();
  ~vtkOutcropCurvesRepresentation() override;

  bool RemoveFromView(vtkView* view) override;
  vtkSmartPointer<vtkDataObject> TransformInputData(vtkDataObject* data) override;
  vtkSmartPointer<vtkDataObject> TransformTable(vtkSmartPointer<vtkDataObject> tables) override;
  void PrepareForRendering() override;

private:
  /// Of the runs in the view, the first that is drawn against dates; null if there is none.
  const vtkOutcropCurvesRepresentation* GetLeader();
  bool HasDates();
  void Lead(bool leads);
  void PlaceTicks();

  bool DateAxis = true;
  /// The input's units and the day on which TIME is 0, which ParaView's delivery would drop.
  vtkNew<vtkFieldData> Fields;
  /// As dayNumber() counts: the start of this run, and the day at which the axis is 0; or NaN.
  double Start = NAN;
  double Origin = NAN;

  /// While it leads.
  vtkWeakPointer<vtkAxis> Axis;
  unsigned long Observer = 0;
  vtkNew<vtkPVPlotTime> Marker;
};
