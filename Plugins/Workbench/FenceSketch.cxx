#include "FenceSketch.h"

#include "CaseQuestions.h"
#include "FieldColors.h"
#include "FirstPicture.h"
#include "ProxyEdits.h"
#include "SectionActions.h"
#include "ViewPointer.h"
#include "ZScale.h"

#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>
#include <pqUndoStack.h>
#include <vtkPVArrayInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>

namespace outcrop
{

FenceSketch::FenceSketch(pqOutputPort* grid, pqRenderView* view)
  : grid_(grid)
  , view_(view)
{
}

void FenceSketch::add(pqRenderView& view, QPoint place)
{
  std::array<double, 3> at{};
  std::array<double, 3> normal{};
  if (&view != view_ || !grid_ ||
    !view.getRenderViewProxy()->ConvertDisplayToPointOnSurface(
      pixelAt(view, place).data(), at.data(), normal.data()))
  {
    return;
  }
  points_ << std::round(at[0] * 100) / 100 << std::round(at[1] * 100) / 100
          << std::round(at[2] / zScaleOf(&view) * 100) / 100;
  BEGIN_UNDO_SET("Draw a Fence");
  const QVariantList ink{ 1, 0.5, 0.1 };
  // A line needs two points.
  const Settings corners{ { "Points", points_.size() > 3 ? points_ : points_ + points_ } };
  if (line_)
  {
    setProperties(line_->getProxy(), corners);
  }
  else
  {
    line_ = addSource("sources", "PolyLineSource", "Fence Line", {}, corners);
    setProperties(showIn(&view, line_->getOutputPort(0))->getProxy(),
      { { "Representation", "Points" }, { "PointSize", 12 }, { "DiffuseColor", ink },
        { "RenderPointsAsSpheres", 1 }, { "Pickable", 0 } });
  }
  if (!fence_ && points_.size() > 3)
  {
    fence_ = addSource(
      "filters", "Fence", {}, { { "Input", grid_ }, { "Lines", line_->getOutputPort(0) } }, {});
    setProperties(showIn(&view, fence_->getOutputPort(0))->getProxy(),
      { { "Opacity", 0.5 }, { "Ambient", 1 }, { "Diffuse", 0 }, { "AmbientColor", ink },
        { "Pickable", 0 } });
  }
  END_UNDO_SET();
  view.render();
}

void FenceSketch::finish()
{
  if (!grid_ || !view_ || !line_)
  {
    return;
  }
  BEGIN_UNDO_SET("Show a Fence");
  if (!fence_)
  {
    pqApplicationCore::instance()->getObjectBuilder()->destroy(line_);
  }
  else
  {
    setProperties(showIn(view_, line_->getOutputPort(0))->getProxy(), { { "Visibility", 0 } });
    pqOutputPort* mesh =
      addSource("filters", "SeparateSection", "Fence Section", { { "Input", grid_ } }, {})
        ->getOutputPort(0);
    showSection(mesh, view_, "Surface", fence_->getProxy());
    pqDataRepresentation* section = mesh->getRepresentation(view_);
    if (pqDataRepresentation* shown = grid_->getRepresentation(view_))
    {
      vtkSMProxy* grid = shown->getProxy();
      colorLike(section, shown);
      const std::array filters{ "ReservoirFilter", "ReservoirIRange", "ReservoirJRange",
        "ReservoirKRange", "ReservoirISlices", "ReservoirJSlices", "ReservoirKSlices", "Opacity" };
      if (vtkPVArrayInformation* layers = cellArrayOf(grid_, "K"); layers &&
          std::all_of(filters.begin(), filters.end(),
            [&](const char* name) { return grid->GetProperty(name)->IsValueDefault(); }))
      {
        setProperties(
          grid, { { "ReservoirKRange", QVariantList{ layers->GetComponentRange(0)[1], 0 } } });
      }
    }
    dressDisplay(section);
  }
  END_UNDO_SET();
  view_->render();
}

} // namespace outcrop
