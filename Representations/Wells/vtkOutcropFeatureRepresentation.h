#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkGeometryRepresentation.h>

#include <memory>

namespace outcrop
{
class Canvas;
struct Matrix;
struct TextStyle;
} // namespace outcrop
class vtkPolyData;

/// The Surface representation for things that have names: it can hide some, give them colours of
/// their own, and write over them.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropFeatureRepresentation
  : public vtkGeometryRepresentation
{
public:
  vtkAbstractTypeMacro(vtkOutcropFeatureRepresentation, vtkGeometryRepresentation);

  int ProcessViewRequest(
    vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo) override;
  void SetVisibility(bool visible) override;
  void SetMapScalars(int map) override;

  vtkSetMacro(Labels, bool);
  void SetLabelColor(double red, double green, double blue);
  void SetLabelSize(int points);
  /// They are used while no array and no solid colour but white is chosen.
  vtkSetMacro(OwnColors, bool);

  /// With * and ?.
  void AddHiddenName(const char* pattern);
  void RemoveAllHiddenNames();

protected:
  vtkOutcropFeatureRepresentation();
  ~vtkOutcropFeatureRepresentation() override;

  bool RemoveFromView(vtkView* view) override;
  void UpdateColoringParameters() override;

#ifndef __VTK_WRAP__
  /// Of the cells.
  static constexpr const char* OwnColorArray = "FeatureColor";

  /// Changes what is drawn of each block, where the data is.
  virtual void Reshape(vtkPolyData& /*surface*/) {}
  /// What is drawn, where it is drawn; null once nothing is.
  virtual void TakeDrawn(vtkDataObject* data) = 0;
  /// Before each frame, and with null once there are no more.
  virtual void PrepareFrame(vtkView* /*view*/, const outcrop::Matrix& /*worldFromData*/) {}
  virtual void Paint(outcrop::Canvas& canvas, const outcrop::Matrix& worldFromData) = 0;

  const outcrop::TextStyle& GetLabelStyle() const;
#endif
  bool IsHidden(const std::string& name) const;
  /// Has Reshape() called again.
  void ShapeModified();

  bool Labels = true;

private:
  void Forget();

  bool OwnColors = true;
  bool MapScalars = true;
  struct State;
  std::unique_ptr<State> Kept;
};
