#include "Representations/Overlay/LineActor.h"

#include "Filters/Common/PlainArrays.h"
#include "Representations/Common/ModelView.h"

#include <vtkActor.h>
#include <vtkMatrix4x4.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

namespace outcrop
{

LineActor::LineActor()
{
  actor_->PickableOff();
  actor_->GetProperty()->LightingOff();
}

LineActor::~LineActor()
{
  showIn(nullptr);
}

void LineActor::set(std::vector<Line> lines)
{
  lines_ = std::move(lines);
  uploadedColor_.reset();
}

void LineActor::upload(Vec3 usualColor)
{
  std::vector<Vec3> points;
  const vtkNew<vtkCellArray> cells;
  const vtkNew<vtkUnsignedCharArray> colors;
  colors->SetNumberOfComponents(3);
  for (const Line& line : lines_)
  {
    const Vec3 color = min(max(line.color.x < 0 ? usualColor : line.color, {}), { 1, 1, 1 }) * 255;
    cells->InsertNextCell(static_cast<int>(line.points.size()));
    for (const Vec3 point : line.points)
    {
      cells->InsertCellPoint(
        colors->InsertNextTuple(std::array{ color.x, color.y, color.z }.data()));
      points.push_back(point);
    }
  }
  const vtkNew<vtkPolyData> data;
  data->SetPoints(toPoints(points));
  data->SetLines(cells);
  data->GetPointData()->SetScalars(colors);
  if (!actor_->GetMapper())
  {
    actor_->SetMapper(vtkNew<vtkPolyDataMapper>());
  }
  actor_->GetMapper()->SetInputDataObject(data);
  uploadedColor_ = usualColor;
}

void LineActor::showIn(
  vtkRenderer* renderer, const Matrix& worldFromLines, Vec3 usualColor, double width)
{
  renderer = lines_.empty() ? nullptr : renderer;
  if (renderer_ && renderer_ != renderer)
  {
    renderer_->RemoveViewProp(actor_);
  }
  renderer_ = renderer;
  if (!renderer)
  {
    return;
  }
  if (uploadedColor_ != usualColor)
  {
    upload(usualColor);
  }
  renderer->AddViewProp(actor_);
  if (!actor_->GetUserMatrix() ||
    Matrix::from(actor_->GetUserMatrix()).elements != worldFromLines.elements)
  {
    const vtkNew<vtkMatrix4x4> matrix;
    matrix->DeepCopy(worldFromLines.elements.data());
    actor_->SetUserMatrix(matrix);
  }
  actor_->GetProperty()->SetLineWidth(static_cast<float>(width * magnificationOf(*renderer)));
}

} // namespace outcrop
