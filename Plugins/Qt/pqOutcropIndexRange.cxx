#include "pqOutcropIndexRange.h"

#include <pqApplicationCore.h>
#include <pqIntRangeWidget.h>
#include <pqServerManagerModel.h>
#include <vtkDataObject.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>

#include <QVBoxLayout>

#include <algorithm>

pqOutcropIndexRange::pqOutcropIndexRange(vtkSMProxy* shown, vtkSMProperty* ends, QWidget* parent)
  : pqPropertyWidget(shown, parent)
{
  this->setProperty(ends);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  for (int end = 0; end < 2; ++end)
  {
    this->Sliders[end] = new pqIntRangeWidget(this);
    this->Sliders[end]->setObjectName(end == 0 ? "First" : "Last");
    column->addWidget(this->Sliders[end]);
    QObject::connect(this->Sliders[end], &pqIntRangeWidget::valueEdited, this,
      [this, end](int index) { this->edit(end, index); });
  }
  this->addPropertyLink(this, "range", SIGNAL(rangeChanged()), ends);
  this->showRange();
  QObject::connect(pqApplicationCore::instance()->getServerManagerModel(),
    SIGNAL(dataUpdated(pqPipelineSource*)), this, SLOT(showRange()));
}

void pqOutcropIndexRange::setRange(const QList<QVariant>& ends)
{
  this->Ends = { ends.value(0).toInt(), ends.value(1).toInt() };
  this->showRange();
}

std::array<int, 2> pqOutcropIndexRange::limits() const
{
  const vtkSMPropertyHelper input(this->proxy(), "Input");
  auto* source = vtkSMSourceProxy::SafeDownCast(input.GetAsProxy());
  if (!source)
  {
    return { 1, 1 };
  }
  // The property is named as ReservoirKRange is, and ReservoirKArray may name another array.
  const QString name = this->property()->GetXMLName();
  const QString letter = name.right(6).left(1);
  vtkSMProperty* chosen = this->proxy()->GetProperty(qPrintable(name.chopped(5) + "Array"));
  vtkPVDataInformation* mesh = source->GetDataInformation(input.GetOutputPort());
  if (vtkPVArrayInformation* array = mesh->GetArrayInformation(
        chosen ? vtkSMPropertyHelper(chosen).GetAsString() : qPrintable(letter),
        vtkDataObject::CELL))
  {
    const double* range = array->GetComponentRange(0);
    const auto whole = [](double index) { return static_cast<int>(std::clamp(index, 1.0, 1e9)); };
    return { whole(std::min(range[0], range[1])), whole(range[1]) };
  }
  const int* extent = mesh->GetExtent() + 2 * QString("IJK").indexOf(letter);
  return extent[0] < extent[1]
    ? std::array{ std::max(extent[0], 0) + 1, extent[1] - std::min(extent[0], 0) }
    : std::array{ 1, 1 };
}

void pqOutcropIndexRange::showRange()
{
  const std::array<int, 2> whole = this->limits();
  for (int end = 0; end < 2; ++end)
  {
    const QSignalBlocker quiet(this->Sliders[end]);
    this->Sliders[end]->setMinimum(whole[0]);
    this->Sliders[end]->setMaximum(whole[1]);
    this->Sliders[end]->setValue(this->Ends[end] > 0 ? this->Ends[end] : whole[end]);
  }
}

void pqOutcropIndexRange::edit(int end, int index)
{
  std::array<int, 2> shown{ this->Sliders[0]->value(), this->Sliders[1]->value() };
  // One slider pushes the other along, which steps through single layers.
  shown[1 - end] = end == 0 ? std::max(shown[1], index) : std::min(shown[0], index);
  const std::array<int, 2> whole = this->limits();
  this->setRange({ shown[0] == whole[0] ? 0 : shown[0], shown[1] == whole[1] ? 0 : shown[1] });
  Q_EMIT this->rangeChanged();
}
