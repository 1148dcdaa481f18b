#include "pqOutcropCaseBehavior.h"

#include "CallLater.h"
#include "CaseQuestions.h"
#include "CaseViews.h"
#include "FieldColors.h"
#include "FirstPicture.h"
#include "ProxyEdits.h"

#include <pqActiveObjects.h>
#include <pqAnimationScene.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqPropertiesPanel.h>
#include <pqProxyWidget.h>
#include <pqRenderView.h>
#include <pqServer.h>
#include <pqServerManagerModel.h>
#include <pqTimeKeeper.h>
#include <pqUndoStack.h>
#include <vtkPVRepresentedArrayListSettings.h>
#include <vtkSMProxy.h>

#include <QCoreApplication>
#include <QEvent>
#include <QGridLayout>
#include <QRegularExpression>

#include <array>

namespace
{

/// ParaView puts a plugin's groups last. These go after the first row, which is the Representation.
void moveOwnRowsUp(pqProxyWidget& panel)
{
  auto* grid = qobject_cast<QGridLayout*>(panel.layout());
  constexpr const char* flag = "outcropSorted";
  if (!grid || !panel.proxy()->GetProperty("InteractiveFrameTime") || panel.property(flag).toBool())
  {
    return;
  }
  panel.setProperty(flag, true);
  struct Placed
  {
    QLayoutItem* item;
    /// Its row and column, and how many of each it spans.
    std::array<int, 4> at;
  };
  std::vector<Placed> all;
  std::vector<int> ranks(grid->rowCount() + 1, 2);
  static const QRegularExpression own(
    "^(Reservoir|Hidden(Wells|Faults)|Well|Fault|Map[^S]|MapScale$)");
  while (grid->count() > 0)
  {
    Placed placed{};
    grid->getItemPosition(0, placed.at.data(), &placed.at[1], &placed.at[2], &placed.at[3]);
    placed.item = grid->takeAt(0);
    const QString name = placed.item->widget() ? placed.item->widget()->objectName() : QString();
    const int row = placed.at[0];
    if (name == "Representation")
    {
      std::fill_n(ranks.begin(), row + 1, 0);
    }
    else if (own.match(name).hasMatch() && row > 1)
    {
      ranks[row] = 1;
    }
    all.push_back(placed);
  }
  // A group's heading, and a label above a wide widget, come just before it.
  for (const Placed& placed : all)
  {
    const QWidget* widget = placed.item->widget();
    const int row = placed.at[0];
    if (widget && !widget->inherits("pqPropertyWidget") && placed.at[3] > 1 && ranks[row] == 2 &&
      ranks[row + 1] == 1)
    {
      ranks[row] = 1;
    }
  }
  for (const auto& [item, at] : all)
  {
    const int rank = ranks[at[0]];
    const auto row =
      std::count_if(ranks.begin(), ranks.end(), [&](int other) { return other < rank; }) +
      std::count(ranks.begin(), ranks.begin() + at[0], rank);
    grid->addItem(item, static_cast<int>(row), at[1], at[2], at[3], item->alignment());
  }
}

/// The field data that is there for Outcrop's filters is nothing to colour by.
void hideOwnFields()
{
  constexpr const char* own = "^(FluidTables|GridHosts|GridSize|GridNames|WellPaths|WellPathNames|"
                              "BaseDate|FaultTraces|LengthUnit|UnitSystem|.*_Names)$";
  vtkPVRepresentedArrayListSettings& list = *vtkPVRepresentedArrayListSettings::GetInstance();
  const int count = list.GetNumberOfFilterExpressions();
  if (count == 0 || list.GetFilterExpression(count - 1) != std::string_view(own))
  {
    list.SetNumberOfFilterExpressions(count + 1);
    list.SetFilterExpression(count, own);
  }
}

/// Undo of a deletion gives the scene its time back, and leaves the views at 0.
void restoreTimeOfViews(pqServer* server)
{
  if (const pqAnimationScene* scene = outcrop::sceneOf(server))
  {
    BEGIN_UNDO_EXCLUDE();
    server->getTimeKeeper()->setTime(scene->getAnimationTime());
    END_UNDO_EXCLUDE();
  }
}

} // namespace

void pqOutcropCaseBehavior::onStartup()
{
  // The builder makes what the user asks for in a menu, and not what a script or a state does.
  const pqObjectBuilder* builder = pqApplicationCore::instance()->getObjectBuilder();
  QObject::connect(builder, &pqObjectBuilder::sourceCreated, this, &pqOutcropCaseBehavior::watch);
  QObject::connect(builder, &pqObjectBuilder::filterCreated, this, &pqOutcropCaseBehavior::watch);
  QObject::connect(builder,
    qOverload<pqPipelineSource*, const QStringList&>(&pqObjectBuilder::readerCreated), this,
    &pqOutcropCaseBehavior::watch);
  QCoreApplication::instance()->installEventFilter(this);
  QObject::connect(pqApplicationCore::instance()->getServerManagerModel(),
    &pqServerManagerModel::representationAdded, this,
    [](pqRepresentation* any)
    {
      if (auto* shown = qobject_cast<pqDataRepresentation*>(any))
      {
        outcrop::callLater(shown,
          [shown, isUndone = outcrop::isUndoing()]
          {
            if (isUndone && outcrop::isCase(shown->getInput()))
            {
              restoreTimeOfViews(shown->getServer());
            }
            outcrop::keepFieldColors(shown, isUndone);
          });
      }
    });
  const auto watchUndo = [this](pqUndoStack* stack)
  {
    if (stack)
    {
      QObject::connect(
        stack, &pqUndoStack::undone, this,
        [stack] { outcrop::frameAgainAfter(stack->redoLabel()); }, Qt::QueuedConnection);
      QObject::connect(
        stack, &pqUndoStack::redone, this,
        [stack] { outcrop::frameAgainAfter(stack->undoLabel()); }, Qt::QueuedConnection);
    }
  };
  watchUndo(pqApplicationCore::instance()->getUndoStack());
  QObject::connect(
    pqApplicationCore::instance(), &pqApplicationCore::undoStackChanged, this, watchUndo);
}

bool pqOutcropCaseBehavior::eventFilter(QObject* watched, QEvent* event)
{
  if (event->type() != QEvent::Show)
  {
    return false;
  }
  if (auto* panel = qobject_cast<pqProxyWidget*>(watched))
  {
    moveOwnRowsUp(*panel);
  }
  else if (watched->inherits("pqWelcomeDialog") && qEnvironmentVariableIsSet("OUTCROP_DEMO"))
  {
    qunsetenv("OUTCROP_DEMO");
    QMetaObject::invokeMethod(watched, "reject", Qt::QueuedConnection);
  }
  return false;
}

void pqOutcropCaseBehavior::watch(pqPipelineSource* source)
{
  hideOwnFields();
  this->Waiting.removeAll(nullptr);
  this->Waiting.append(source);
  for (pqPropertiesPanel* panel : pqCoreUtilities::mainWidget()->findChildren<pqPropertiesPanel*>())
  {
    QObject::connect(panel, qOverload<pqProxy*>(&pqPropertiesPanel::applied), this,
      &pqOutcropCaseBehavior::onApplied, Qt::UniqueConnection);
  }
}

void pqOutcropCaseBehavior::onApplied(pqProxy* applied)
{
  auto* source = qobject_cast<pqPipelineSource*>(applied);
  auto* view = qobject_cast<pqRenderView*>(pqActiveObjects::instance().activeView());
  if (this->Waiting.removeAll(applied) == 0 || !source || !view)
  {
    return;
  }
  if (outcrop::isCase(source))
  {
    outcrop::showFirstPicture(source, view);
  }
  else if ((outcrop::caseOf(source) ||
             source->getProxy()->GetXMLName() == QString("HorizonReader")) &&
    outcrop::portsShownIn(view).contains(source->getOutputPort(0)))
  {
    outcrop::dressDisplay(source->getRepresentation(0, view));
  }
  else
  {
    outcrop::levelWellHeads(view);
  }
}
