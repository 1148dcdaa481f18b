#include "pqOutcropSourceSelector.h"

#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkCommand.h>
#include <vtkPVDataInformation.h>
#include <vtkSMDataTypeDomain.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>

#include <QComboBox>
#include <QVBoxLayout>

namespace
{

/// A filter cannot take what comes from itself.
bool isMadeFrom(vtkSMProxy* source, vtkSMProxy* origin)
{
  bool isMade = source == origin;
  for (unsigned int index = 0; index < source->GetNumberOfProducers() && !isMade; ++index)
  {
    vtkSMProxy* producer = source->GetProducerProxy(index);
    isMade = vtkSMSourceProxy::SafeDownCast(producer) && isMadeFrom(producer, origin);
  }
  return isMade;
}

} // namespace

pqOutcropSourceSelector::pqOutcropSourceSelector(
  vtkSMProxy* shown, vtkSMProperty* input, QWidget* parent)
  : pqPropertyWidget(shown, parent)
  , List(new QComboBox(this))
{
  this->List->setObjectName("List");
  this->List->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  this->setLayout(new QVBoxLayout);
  this->layout()->setContentsMargins(0, 0, 0, 0);
  this->layout()->addWidget(this->List);
  this->setChangeAvailableAsChangeFinished(false);
  QObject::connect(this->List, qOverload<int>(&QComboBox::currentIndexChanged), this,
    [this]
    {
      Q_EMIT this->changeAvailable();
      Q_EMIT this->changeFinished();
    });

  pqCoreUtilities::connect(input, vtkCommand::ModifiedEvent, this, SLOT(refill()));
  // Queued, so that the panel has shown or hidden this row for the new shape.
  if (vtkSMProperty* shape = shown->GetProperty("SectionShape"))
  {
    pqCoreUtilities::connect(
      shape, vtkCommand::ModifiedEvent, this, SLOT(suggest()), Qt::QueuedConnection);
  }
  const pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  QObject::connect(model, SIGNAL(dataUpdated(pqPipelineSource*)), this, SLOT(refill()));
  QObject::connect(model, SIGNAL(sourceRemoved(pqPipelineSource*)), this, SLOT(refill()));
  QObject::connect(model, SIGNAL(nameChanged(pqServerManagerModelItem*)), this, SLOT(refill()));
}

void pqOutcropSourceSelector::showEvent(QShowEvent* event)
{
  this->pqPropertyWidget::showEvent(event);
  this->refill();
}

void pqOutcropSourceSelector::suggest()
{
  // With nothing chosen the section would vanish. The newest is most likely made for it.
  if (this->isVisible() && this->List->currentIndex() == 0)
  {
    this->List->setCurrentIndex(this->List->count() - 1);
  }
}

void pqOutcropSourceSelector::refill()
{
  if (!this->isVisible())
  {
    return;
  }
  const QSignalBlocker quiet(this->List);
  this->List->clear();
  this->List->addItem(tr("None"));
  this->Ports = { nullptr };

  const vtkSMPropertyHelper chosen(this->property());
  auto* domain = this->property()->FindDomain<vtkSMDataTypeDomain>();
  for (pqPipelineSource* source :
    pqApplicationCore::instance()->getServerManagerModel()->findItems<pqPipelineSource*>())
  {
    vtkSMSourceProxy* proxy = source->getSourceProxy();
    if (proxy->GetSession() != this->proxy()->GetSession() ||
      source->modifiedState() == pqProxy::UNINITIALIZED || isMadeFrom(proxy, this->proxy()))
    {
      continue;
    }
    for (pqOutputPort* port : source->getOutputPorts())
    {
      const int number = port->getPortNumber();
      const bool isChosen = chosen.GetNumberOfElements() > 0 && chosen.GetAsProxy() == proxy &&
        static_cast<int>(chosen.GetOutputPort()) == number;
      if (isChosen ||
        (domain->IsInDomain(proxy, number) && port->getDataInformation()->GetNumberOfCells() > 0))
      {
        this->Ports.append(port);
        this->List->addItem(port->prettyName());
      }
      if (isChosen)
      {
        this->List->setCurrentIndex(this->List->count() - 1);
      }
    }
  }
}

void pqOutcropSourceSelector::apply()
{
  if (this->Ports.isEmpty())
  {
    return;
  }
  BEGIN_UNDO_SET("Property Changed");
  vtkSMPropertyHelper input(this->property());
  if (const pqOutputPort* port = this->Ports.value(this->List->currentIndex()))
  {
    input.Set(port->getSourceProxy(), port->getPortNumber());
  }
  else
  {
    input.RemoveAllValues();
  }
  this->proxy()->UpdateVTKObjects();
  END_UNDO_SET();
}
