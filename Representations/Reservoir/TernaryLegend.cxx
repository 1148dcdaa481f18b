#include "Representations/Reservoir/TernaryLegend.h"

#include <vtkCellArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper2D.h>
#include <vtkRenderer.h>
#include <vtkTextProperty.h>
#include <vtkUnsignedCharArray.h>

namespace outcrop::reservoir
{

TernaryLegend::TernaryLegend()
{
  anchor_->SetCoordinateSystemToNormalizedViewport();
  anchor_->SetValue(0, 1);
  corners_->SetNumberOfPoints(3);
  vtkNew<vtkUnsignedCharArray> colors;
  colors->SetNumberOfComponents(3);
  const std::array<const char*, 3> names{ "SGAS", "SOIL", "SWAT" };
  for (int phase = 0; phase < 3; ++phase)
  {
    colors->InsertNextTuple3(phase == 0 ? 255 : 0, phase == 1 ? 255 : 0, phase == 2 ? 255 : 0);
    vtkTextActor* label = labels_[phase];
    label->SetInput(names[phase]);
    label->GetPositionCoordinate()->SetReferenceCoordinate(anchor_);
    label->GetTextProperty()->SetFontSize(16);
    label->GetTextProperty()->SetJustificationToCentered();
    label->GetTextProperty()->SetVerticalJustificationToCentered();
  }
  vtkNew<vtkCellArray> cells;
  cells->InsertNextCell({ 0, 1, 2 });
  vtkNew<vtkPolyData> shape;
  shape->SetPoints(corners_);
  shape->SetPolys(cells);
  shape->GetPointData()->SetScalars(colors);
  vtkNew<vtkPolyDataMapper2D> mapper;
  mapper->SetInputData(shape);
  triangle_->SetMapper(mapper);
  triangle_->GetPositionCoordinate()->SetReferenceCoordinate(anchor_);
  layOut(72);
  setVisible(false);
}

void TernaryLegend::addTo(vtkRenderer& renderer)
{
  renderer.AddViewProp(triangle_);
  for (vtkTextActor* label : labels_)
  {
    renderer.AddViewProp(label);
  }
}

void TernaryLegend::removeFrom(vtkRenderer& renderer)
{
  renderer.RemoveViewProp(triangle_);
  for (vtkTextActor* label : labels_)
  {
    renderer.RemoveViewProp(label);
  }
}

void TernaryLegend::setVisible(bool visible)
{
  triangle_->SetVisibility(visible);
  for (vtkTextActor* label : labels_)
  {
    label->SetVisibility(visible);
  }
}

void TernaryLegend::setTextColor(Vec3 color)
{
  for (vtkTextActor* label : labels_)
  {
    label->GetTextProperty()->SetColor(color.x, color.y, color.z);
  }
}

void TernaryLegend::layOut(int dotsPerInch)
{
  // In points from the corner of the view; z is how far the label is above.
  const std::array<Vec3, 3> places{ { { 90, -36, 13 }, { 140, -123, -13 }, { 40, -123, -13 } } };
  for (int phase = 0; phase < 3; ++phase)
  {
    const Vec3 place = places[phase] * dotsPerInch / 72;
    corners_->SetPoint(phase, place.x, place.y, 0);
    labels_[phase]->SetPosition(place.x, place.y + place.z);
  }
  corners_->Modified();
}

} // namespace outcrop::reservoir
