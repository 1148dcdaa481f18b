#pragma once

#include "Representations/Wells/vtkOutcropFeatureRepresentation.h"

/// Wells as pipes in the colours of their types, with their connections, names and symbols. Other
/// data is drawn as by Surface, with the labels that the section filters give their axes.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropWellsRepresentation
  : public vtkOutcropFeatureRepresentation
{
public:
  static vtkOutcropWellsRepresentation* New();
  vtkTypeMacro(vtkOutcropWellsRepresentation, vtkOutcropFeatureRepresentation);

  /// In pixels. It is used while the line width is 1.
  vtkSetMacro(WellWidth, double);
  vtkSetMacro(WellSymbols, bool);
  void SetWellConnections(bool areMarked);
  /// Paths start at this depth; 0 leaves them whole.
  void SetWellTopDepth(double depth);

  void SetLineWidth(double pixels) override { this->LineWidth = pixels; }
  void SetPointSize(double pixels) override { this->PointSize = pixels; }
  void SetRenderLinesAsTubes(bool asTubes) override { this->AsTubes = asTubes; }
  void SetRenderPointsAsSpheres(bool asSpheres) override { this->AsSpheres = asSpheres; }

protected:
  vtkOutcropWellsRepresentation();
  ~vtkOutcropWellsRepresentation() override;

#ifndef __VTK_WRAP__
  void Reshape(vtkPolyData& surface) override;
  void TakeDrawn(vtkDataObject* data) override;
  void PrepareFrame(vtkView* view, const outcrop::Matrix& worldFromData) override;
  void Paint(outcrop::Canvas& canvas, const outcrop::Matrix& worldFromData) override;
#endif

private:
  double WellWidth = 5;
  bool WellSymbols = true;
  bool WellConnections = true;
  double WellTopDepth = 0;
  double LineWidth = 1;
  double PointSize = 2;
  bool AsTubes = false;
  bool AsSpheres = false;

  struct Drawn;
  std::unique_ptr<Drawn> Shown;
};
