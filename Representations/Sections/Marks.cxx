#include "Representations/Sections/Marks.h"

#include "Core/Files/TextFile.h"
#include "Filters/Sections/QuadConversion.h"

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkMatrix4x4.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTextActor.h>
#include <vtkTextProperty.h>
#include <vtkTextRenderer.h>
#include <vtkWindow.h>

namespace outcrop::sections
{
namespace
{

/// VTK's own would take a name with dollar signs or bars for a formula or a table.
class PlainText : public vtkTextActor
{
public:
  static PlainText* New() { VTK_STANDARD_NEW_BODY(PlainText); }
  vtkTypeMacro(PlainText, vtkTextActor);

protected:
  bool RenderImage(vtkTextProperty* style, vtkViewport* viewport) override
  {
    return this->TextRenderer->RenderString(style, this->GetInput(), this->ImageData, nullptr,
      viewport->GetVTKWindow()->GetDPI(), vtkTextRenderer::FreeType);
  }

  bool GetImageBoundingBox(vtkTextProperty* style, vtkViewport* viewport, int* box) override
  {
    return this->TextRenderer->GetBoundingBox(
      style, this->GetInput(), box, viewport->GetVTKWindow()->GetDPI(), vtkTextRenderer::FreeType);
  }
};

} // namespace

class LabelProp : public vtkProp
{
public:
  static LabelProp* New() { VTK_STANDARD_NEW_BODY(LabelProp); }
  vtkTypeMacro(LabelProp, vtkProp);

  struct Label
  {
    Vec3 point;
    std::string text;
    Mark::Side side;
    /// Made when it is first in view.
    vtkSmartPointer<PlainText> actor;
  };

  std::vector<Label> Labels;
  Matrix WorldFromMarks;
  Vec3 Color{ 1, 1, 1 };
  int FontSize = 14;
  bool IsBacked = false;

  int RenderOverlay(vtkViewport* viewport) override
  {
    auto* renderer = static_cast<vtkRenderer*>(viewport);
    const Matrix clip =
      Matrix::from(renderer->GetActiveCamera()->GetCompositeProjectionTransformMatrix(
        renderer->GetTiledAspectRatio(), -1, 1)) *
      this->WorldFromMarks;
    std::vector<Box> taken;
    for (Label& label : this->Labels)
    {
      if (renderer->GetSelector() || !(clip.wholeRow(3)(label.point) > 0))
      {
        continue;
      }
      const Vec3 world = this->WorldFromMarks.point(label.point);
      vtkTextActor& actor = this->ActorOf(label);
      actor.GetPositionCoordinate()->GetReferenceCoordinate()->SetValue(world.x, world.y, world.z);
      const double* at = actor.GetPositionCoordinate()->GetComputedDoubleViewportValue(viewport);
      if (!(std::abs(at[0]) + std::abs(at[1]) < 1e6))
      {
        continue;
      }
      const Vec3 place{ at[0], at[1], 0 };
      std::array<double, 4> reach{};
      actor.GetBoundingBox(viewport, reach.data());
      const Box box{ place + Vec3{ reach[0] - 2, reach[2], 0 },
        place + Vec3{ reach[1] + 2, reach[3], 0 } };
      if (std::none_of(
            taken.begin(), taken.end(), [&](const Box& other) { return other.touches(box); }))
      {
        taken.push_back(box);
        actor.RenderOpaqueGeometry(viewport);
        actor.RenderOverlay(viewport);
      }
    }
    return static_cast<int>(taken.size());
  }

  void ReleaseGraphicsResources(vtkWindow* window) override
  {
    for (Label& label : this->Labels)
    {
      if (label.actor)
      {
        label.actor->ReleaseGraphicsResources(window);
      }
    }
  }

private:
  vtkTextActor& ActorOf(Label& label) const
  {
    if (!label.actor)
    {
      label.actor = vtkSmartPointer<PlainText>::New();
      // VTK aborts on text that is not UTF-8, and any reader may have supplied this.
      label.actor->SetInput(asUtf8(label.text).c_str());
      const bool isLeft = label.side == Mark::Side::Left;
      const bool isAbove = label.side == Mark::Side::Above;
      vtkTextProperty* style = label.actor->GetTextProperty();
      style->SetJustification(isLeft ? VTK_TEXT_RIGHT : VTK_TEXT_CENTERED);
      style->SetVerticalJustification(
        isLeft ? VTK_TEXT_CENTERED : (isAbove ? VTK_TEXT_BOTTOM : VTK_TEXT_TOP));
      vtkNew<vtkCoordinate> anchor;
      anchor->SetCoordinateSystemToWorld();
      label.actor->GetPositionCoordinate()->SetReferenceCoordinate(anchor);
      label.actor->SetPosition(isLeft ? -4 : 0, isLeft ? 0 : (isAbove ? 4 : -4));
    }
    label.actor->GetTextProperty()->SetColor(this->Color.x, this->Color.y, this->Color.z);
    label.actor->GetTextProperty()->SetFontSize(this->FontSize);
    const double plate = this->Color.x + this->Color.y + this->Color.z > 1.5 ? 0 : 1;
    label.actor->GetTextProperty()->SetBackgroundColor(plate, plate, plate);
    label.actor->GetTextProperty()->SetBackgroundOpacity(this->IsBacked ? 0.7 : 0);
    return *label.actor;
  }
};

Marks::Marks(bool isBacked)
  : labels_(vtkSmartPointer<LabelProp>::New())
{
  lines_->PickableOff();
  lines_->VisibilityOff();
  labels_->PickableOff();
  labels_->IsBacked = isBacked;
}

Marks::~Marks() = default;

void Marks::addTo(vtkRenderer& renderer)
{
  renderer.AddViewProp(lines_);
  renderer.AddViewProp(labels_);
}

void Marks::removeFrom(vtkRenderer& renderer)
{
  renderer.RemoveViewProp(lines_);
  renderer.RemoveViewProp(labels_);
}

void Marks::set(const std::vector<Mark>& marks)
{
  std::vector<LabelProp::Label> earlier = std::exchange(labels_->Labels, {});
  QuadSection lines;
  for (const Mark& mark : marks)
  {
    if (!mark.label.empty())
    {
      // From one time step to the next, most stay what they were.
      const std::size_t index = labels_->Labels.size();
      const bool isSame = index < earlier.size() && earlier[index].text == mark.label &&
        earlier[index].side == mark.side;
      labels_->Labels.push_back(
        { mark.points[0], mark.label, mark.side, isSame ? earlier[index].actor : nullptr });
    }
    if (mark.points.size() > 1)
    {
      lines.marks.push_back(mark);
    }
  }
  if (!lines_->GetMapper() && !lines.marks.empty())
  {
    vtkNew<vtkPolyDataMapper> mapper;
    mapper->ScalarVisibilityOff();
    lines_->SetMapper(mapper);
    lines_->GetProperty()->LightingOff();
    lines_->GetProperty()->SetLineWidth(2);
  }
  if (lines_->GetMapper())
  {
    vtkNew<vtkPolyData> data;
    fillPolyData(*data, lines, "Distance");
    lines_->GetMapper()->SetInputDataObject(data);
  }
}

void Marks::place(const Matrix& worldFromMarks, bool isShown)
{
  labels_->SetVisibility(isShown && !labels_->Labels.empty());
  labels_->WorldFromMarks = worldFromMarks;
  lines_->SetVisibility(isShown && lines_->GetMapper());
  if (lines_->GetVisibility())
  {
    vtkNew<vtkMatrix4x4> matrix;
    matrix->DeepCopy(worldFromMarks.elements.data());
    lines_->SetUserMatrix(matrix);
    lines_->GetProperty()->SetColor(labels_->Color.x, labels_->Color.y, labels_->Color.z);
  }
}

void Marks::setColor(Vec3 color)
{
  labels_->Color = color;
}

void Marks::setFontSize(int points)
{
  labels_->FontSize = std::clamp(points, 1, 500);
}

} // namespace outcrop::sections
