#include "ActiveCase.h"

#include "CaseQuestions.h"
#include "ProxyEdits.h"

#include <pqActiveObjects.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqRenderView.h>

namespace outcrop
{
namespace
{

pqOutputPort* gridBehind(pqOutputPort* port)
{
  for (port = port && caseOf(port->getSource()) ? port : nullptr; port;
       port = inputOf(port->getSource()->getProxy()))
  {
    pqPipelineSource* source = port->getSource();
    if (source->modifiedState() != pqProxy::UNINITIALIZED &&
      source->getOutputPort(0)->getDataClassName() == QString("vtkUnstructuredGrid"))
    {
      return source->getOutputPort(0);
    }
  }
  return nullptr;
}

pqRenderView* asSpaceView(pqView* view)
{
  return view && textOf(view->getProxy(), "InteractionMode") != "2D"
    ? qobject_cast<pqRenderView*>(view)
    : nullptr;
}

} // namespace

ActiveCase ActiveCase::now()
{
  const pqActiveObjects& active = pqActiveObjects::instance();
  QList<pqOutputPort*> ports{ active.activePort() };
  ports += active.activeView() ? portsShownIn(active.activeView()) : QList<pqOutputPort*>();
  for (pqPipelineSource* source : sourcesOfKind({ "EclipseReader", "SampleReservoir" }))
  {
    ports += source->getOutputPort(0);
  }
  for (pqOutputPort* port : ports)
  {
    pqOutputPort* grid = gridBehind(port);
    for (pqView* view :
      grid ? QList<pqView*>{ active.activeView() } + grid->getViews() : QList<pqView*>())
    {
      if (asSpaceView(view))
      {
        return { grid, asSpaceView(view) };
      }
    }
  }
  return {};
}

} // namespace outcrop
