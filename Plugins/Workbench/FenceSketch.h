#pragma once

#include <QPoint>
#include <QPointer>
#include <QVariantList>

class pqOutputPort;
class pqPipelineSource;
class pqRenderView;

namespace outcrop
{

/// A fence that grows with each click on a grid.
class FenceSketch
{
public:
  FenceSketch(pqOutputPort* grid, pqRenderView* view);

  /// A click beside the model, or in another view, adds nothing.
  void add(pqRenderView& view, QPoint place);
  /// Shows the section. A grid that would hide it is cut down to its lowest layer.
  void finish();

private:
  QPointer<pqOutputPort> grid_;
  QPointer<pqRenderView> view_;
  QPointer<pqPipelineSource> line_;
  QPointer<pqPipelineSource> fence_;
  QVariantList points_;
};

} // namespace outcrop
