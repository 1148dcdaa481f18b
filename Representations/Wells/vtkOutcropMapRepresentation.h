#pragma once

#include "Representations/Wells/vtkOutcropFeatureRepresentation.h"

/// A map or a horizon with the isolines of its colours, and with the wells and fault traces that
/// its field data has. From above it gets a scale bar and north.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropMapRepresentation
  : public vtkOutcropFeatureRepresentation
{
public:
  static vtkOutcropMapRepresentation* New();
  vtkTypeMacro(vtkOutcropMapRepresentation, vtkOutcropFeatureRepresentation);

  vtkSetMacro(MapIsolines, bool);
  /// 0 takes a round one from the values.
  vtkSetMacro(MapIsolineSpacing, double);
  vtkSetMacro(MapWells, bool);
  vtkSetMacro(MapFaults, bool);
  vtkSetMacro(MapScale, bool);

protected:
  vtkOutcropMapRepresentation();
  ~vtkOutcropMapRepresentation() override;

#ifndef __VTK_WRAP__
  void TakeDrawn(vtkDataObject* data) override;
  void PrepareFrame(vtkView* view, const outcrop::Matrix& worldFromData) override;
  void Paint(outcrop::Canvas& canvas, const outcrop::Matrix& worldFromData) override;
#endif

private:
  bool MapIsolines = true;
  double MapIsolineSpacing = 0;
  bool MapWells = true;
  bool MapFaults = true;
  bool MapScale = true;

  struct Drawn;
  std::unique_ptr<Drawn> Shown;
};
