#include "ViewPointer.h"

#include <pqCoreUtilities.h>
#include <pqRenderView.h>
#include <vtkRenderWindow.h>
#include <vtkSMRenderViewProxy.h>

#include <QLabel>
#include <QMainWindow>
#include <QStatusBar>

namespace outcrop
{

std::array<int, 2> pixelAt(pqRenderView& view, QPoint place)
{
  const QWidget* widget = view.widget();
  const int* size = view.getRenderViewProxy()->GetRenderWindow()->GetSize();
  return { place.x() * size[0] / widget->width(),
    size[1] - 1 - place.y() * size[1] / widget->height() };
}

void showInStatusBar(const char* name, const QString& words)
{
  auto* window = qobject_cast<QMainWindow*>(pqCoreUtilities::mainWidget());
  if (!window)
  {
    return;
  }
  auto* label = window->statusBar()->findChild<QLabel*>(name);
  if (!label)
  {
    label = new QLabel(window->statusBar());
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    window->statusBar()->insertWidget(0, label);
  }
  label->setText(words);
}

} // namespace outcrop
