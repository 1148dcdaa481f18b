#include "pqOutcropNameList.h"

#include "CallLater.h"
#include "CaseQuestions.h"
#include "Core/Wells/Well.h"
#include "pqOutcropCellDock.h"

#include <pqCoreUtilities.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <vtkPVXMLElement.h>
#include <vtkSMProperty.h>

#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

pqOutcropNameList::pqOutcropNameList(vtkSMProxy* shown, vtkSMProperty* names, QWidget* parent)
  : pqPropertyWidget(shown, parent)
  , Array(names->GetHints()->FindNestedElementByName("OutcropNames")->GetAttribute("array"))
  , List(new QListWidget(this))
{
  this->setShowLabel(false);
  this->List->setObjectName("List");
  this->List->setMaximumHeight(8 * (this->fontMetrics().height() + 4));
  auto* buttons = new QHBoxLayout;
  for (const bool isAll : { true, false })
  {
    auto* button = new QPushButton(isAll ? tr("All") : tr("None"), this);
    button->setObjectName(isAll ? "All" : "None");
    buttons->addWidget(button);
    QObject::connect(button, &QPushButton::clicked, this,
      [this, isAll]
      {
        this->setHidden(isAll ? QList<QVariant>() : QList<QVariant>{ "*" });
        Q_EMIT this->hiddenChanged();
      });
  }
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(this->List);
  column->addLayout(buttons);
  this->addPropertyLink(this, "hidden", SIGNAL(hiddenChanged()), names);
  QObject::connect(this->List, &QListWidget::itemChanged, this, &pqOutcropNameList::tick);
  QObject::connect(this->List, &QListWidget::itemDoubleClicked, this, &pqOutcropNameList::open);
  if (const pqOutputPort* input = outcrop::inputOf(shown))
  {
    QObject::connect(input->getSource(), SIGNAL(dataUpdated(pqPipelineSource*)), this,
      SLOT(refill()), Qt::QueuedConnection);
  }
}

void pqOutcropNameList::setHidden(const QList<QVariant>& patterns)
{
  this->Hidden = patterns;
  const QSignalBlocker quiet(this->List);
  for (int row = 0; row < this->List->count(); ++row)
  {
    QListWidgetItem* item = this->List->item(row);
    const std::string name = item->data(Qt::UserRole).toString().toStdString();
    const auto hides = [&](const QVariant& pattern)
    { return outcrop::wells::isNamed(name, pattern.toString().toStdString()); };
    item->setCheckState(
      std::any_of(patterns.begin(), patterns.end(), hides) ? Qt::Unchecked : Qt::Checked);
  }
}

void pqOutcropNameList::showEvent(QShowEvent* event)
{
  this->pqPropertyWidget::showEvent(event);
  this->refill();
}

void pqOutcropNameList::refill()
{
  pqOutputPort* input = this->isVisible() ? outcrop::inputOf(this->proxy()) : nullptr;
  if (!input)
  {
    return;
  }
  const QSignalBlocker quiet(this->List);
  const QStringList names = outcrop::valuesOf(input, this->Array);
  while (this->List->count() > names.size())
  {
    delete this->List->takeItem(0);
  }
  for (int row = 0; row < names.size(); ++row)
  {
    QListWidgetItem* item =
      row < this->List->count() ? this->List->item(row) : new QListWidgetItem(this->List);
    item->setText(names[row].isEmpty() ? tr("(without a name)") : names[row]);
    item->setData(Qt::UserRole, names[row]);
  }
  this->setHidden(this->Hidden);
}

void pqOutcropNameList::tick(QListWidgetItem* item)
{
  // Those of other steps stay hidden, but a pattern gives way to the names that it hid.
  QStringList names;
  for (const QVariant& name : this->Hidden)
  {
    if (!name.toString().contains('*') && !name.toString().contains('?'))
    {
      names << name.toString();
    }
  }
  names.removeAll(item->data(Qt::UserRole).toString());
  for (int row = 0; row < this->List->count(); ++row)
  {
    if (const QListWidgetItem* other = this->List->item(row); other->checkState() == Qt::Unchecked)
    {
      names << other->data(Qt::UserRole).toString();
    }
  }
  names.removeDuplicates();
  this->Hidden = QVariant(names).toList();
  Q_EMIT this->hiddenChanged();
}

void pqOutcropNameList::open(QListWidgetItem* item)
{
  if (auto* dock = pqCoreUtilities::mainWidget()->findChild<pqOutcropCellDock*>();
      dock && this->Array == "WellName")
  {
    // Queued, as the panel may be made anew meanwhile.
    outcrop::callLater(dock,
      [dock, wells = QPointer(outcrop::inputOf(this->proxy())), name = item->text()]
      {
        if (wells)
        {
          dock->showWell(wells, name);
        }
      });
  }
}
