#include "ViewClicks.h"

#include "CallLater.h"

#include <pqApplicationCore.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <vtkPVRenderView.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMSession.h>

#include <QApplication>
#include <QMouseEvent>
#include <QWidget>

namespace outcrop
{

ViewClicks::ViewClicks(QObject* parent, Listener listener)
  : QObject(parent)
  , listener_(std::move(listener))
{
}

void ViewClicks::setListening(bool isListening)
{
  isListening ? QCoreApplication::instance()->installEventFilter(this)
              : QCoreApplication::instance()->removeEventFilter(this);
}

bool ViewClicks::eventFilter(QObject* watched, QEvent* event)
{
  const QEvent::Type type = event->type();
  if (type != QEvent::MouseButtonPress && type != QEvent::MouseButtonRelease &&
    type != QEvent::MouseButtonDblClick)
  {
    return false;
  }
  const auto& mouse = *static_cast<QMouseEvent*>(event);
  const QList<pqRenderView*> views =
    pqApplicationCore::instance()->getServerManagerModel()->findItems<pqRenderView*>();
  const auto found = std::find_if(
    views.begin(), views.end(), [&](pqRenderView* own) { return watched == own->widget(); });
  if (found == views.end())
  {
    return false;
  }
  pqRenderView* view = *found;
  if (type != QEvent::MouseButtonRelease)
  {
    pressed_ = mouse.pos();
    isDouble_ = type == QEvent::MouseButtonDblClick;
    return false;
  }
  if (mouse.button() == Qt::LeftButton && mouse.modifiers() == Qt::NoModifier &&
    (mouse.pos() - pressed_).manhattanLength() < 4 &&
    vtkSMPropertyHelper(view->getProxy(), "InteractionMode").GetAsInt() <=
      vtkPVRenderView::INTERACTION_MODE_2D)
  {
    callLater(view,
      [listener = listener_, view, place = pressed_, isDouble = isDouble_]
      {
        // ParaView handles events while it shows progress, and cannot be called into then.
        if (!view->getProxy()->GetSession()->GetPendingProgress())
        {
          listener(*view, place, isDouble);
        }
      });
  }
  return false;
}

} // namespace outcrop
