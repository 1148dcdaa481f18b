#include "pqOutcropResultsOffer.h"

#include "ProxyEdits.h"

#include <pqApplicationCore.h>
#include <pqLoadDataReaction.h>
#include <pqObjectBuilder.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkSMProxy.h>

#include <QFileInfo>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QVBoxLayout>

pqOutcropResultsOffer::pqOutcropResultsOffer(
  vtkSMProxy* reader, vtkSMProperty* /*offer*/, QWidget* parent)
  : pqPropertyWidget(reader, parent)
{
  this->setShowLabel(false);
  reader->UpdatePropertyInformation(reader->GetProperty("ResultsFile"));
  const QString file = outcrop::textOf(reader, "ResultsFile");
  if (file.isEmpty())
  {
    return;
  }
  auto* words = new QLabel(tr("This is the simulator's input. Its results are beside it."), this);
  words->setWordWrap(true);
  auto* button =
    new QPushButton(tr("Open %1 Instead").arg(QFileInfo(file).fileName().replace('&', "&&")), this);
  button->setObjectName("Open");
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 6);
  column->addWidget(words);
  column->addWidget(button);
  pqApplicationCore* core = pqApplicationCore::instance();
  const QPointer deck = core->getServerManagerModel()->findItem<pqPipelineSource*>(reader);
  // Queued, as this goes with the deck.
  QObject::connect(
    button, &QPushButton::clicked, core,
    [core, deck, file]
    {
      BEGIN_UNDO_SET("Open the Results");
      if (deck && deck->getNumberOfConsumers() == 0)
      {
        core->getObjectBuilder()->destroy(deck);
      }
      pqLoadDataReaction::loadData({ file }, "sources", "EclipseReader");
      END_UNDO_SET();
    },
    Qt::QueuedConnection);
}
