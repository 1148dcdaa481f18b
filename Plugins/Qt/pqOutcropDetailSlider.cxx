#include "pqOutcropDetailSlider.h"

#include <pqApplicationCore.h>
#include <pqDoubleLineEdit.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMTrace.h>

#include <QDoubleValidator>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

#include <algorithm>
#include <cmath>

namespace
{

constexpr int sliderDecades = 4;
constexpr int stepsInDecade = 50;

/// To three digits.
double detailAt(int position)
{
  const double exact = std::pow(10.0, static_cast<double>(position) / stepsInDecade);
  return QString::number(exact, 'g', 3).toDouble();
}

} // namespace

pqOutcropDetailSlider::pqOutcropDetailSlider(
  vtkSMProxy* owner, vtkSMProperty* fraction, QWidget* parent)
  : pqPropertyWidget(owner, parent)
  , Slider(new QSlider(Qt::Horizontal, this))
  , Field(new pqDoubleLineEdit(this))
  , Count(new QLabel(this))
{
  this->setProperty(fraction);
  this->Slider->setObjectName("Slider");
  this->Slider->setRange(-sliderDecades * stepsInDecade, 0);
  this->Slider->setPageStep(stepsInDecade / 2);
  this->Slider->setTickInterval(stepsInDecade);
  this->Slider->setTickPosition(QSlider::TicksBelow);
  this->Field->setObjectName("Field");
  this->Field->setValidator(new QDoubleValidator(this));
  this->Count->setObjectName("Count");
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->addWidget(this->Slider, 0, 0);
  grid->addWidget(this->Field, 0, 1);
  grid->addWidget(this->Count, 1, 0, 1, 2);
  grid->setColumnStretch(0, 2);
  grid->setColumnStretch(1, 1);

  this->addPropertyLink(this, "detail", SIGNAL(detailChanged()), fraction);
  this->setDetail(vtkSMPropertyHelper(fraction).GetAsDouble());
  QObject::connect(this->Slider, &QSlider::valueChanged, this, &pqOutcropDetailSlider::slide);
  QObject::connect(
    this->Slider, &QSlider::sliderPressed, this, [this] { this->BeforeDrag = this->Detail; });
  QObject::connect(this->Slider, &QSlider::sliderReleased, this, &pqOutcropDetailSlider::endDrag);
  QObject::connect(this->Field, &pqDoubleLineEdit::textChangedAndEditingFinished, this,
    [this]
    {
      this->setDetail(std::clamp(this->Field->text().toDouble(), 0.0, 1.0));
      Q_EMIT this->detailChanged();
    });
  QObject::connect(pqApplicationCore::instance()->getServerManagerModel(),
    SIGNAL(dataUpdated(pqPipelineSource*)), this, SLOT(showCount()));
}

void pqOutcropDetailSlider::setDetail(double fraction)
{
  this->Detail = fraction;
  if (!this->Slider->isSliderDown())
  {
    const QSignalBlocker quiet(this->Slider);
    this->Slider->setValue(
      static_cast<int>(std::lround(stepsInDecade * std::log10(std::max(1e-9, fraction)))));
  }
  this->Field->setText(QString::number(fraction, 'g', QLocale::FloatingPointShortest));
  this->showCount();
}

pqPipelineSource* pqOutcropDetailSlider::appliedSource() const
{
  auto* source =
    pqApplicationCore::instance()->getServerManagerModel()->findItem<pqPipelineSource*>(
      this->proxy());
  return source && source->modifiedState() != pqProxy::UNINITIALIZED ? source : nullptr;
}

void pqOutcropDetailSlider::showCount()
{
  double whole = 0;
  if (this->appliedSource())
  {
    this->proxy()->UpdatePropertyInformation(this->proxy()->GetProperty("WholeTriangles"));
    whole = vtkSMPropertyHelper(this->proxy(), "WholeTriangles").GetAsDouble();
  }
  const QLocale english(QLocale::English);
  this->Count->setText(
    tr("%1 of %2 triangles")
      .arg(english.toString(qRound64(this->Detail * whole)), english.toString(qRound64(whole))));
  this->Count->setVisible(whole > 0);
}

void pqOutcropDetailSlider::slide(int position)
{
  this->setDetail(detailAt(position));
  if (this->appliedSource())
  {
    this->push(this->Detail, !this->Slider->isSliderDown());
    return;
  }
  Q_EMIT this->detailChanged();
}

void pqOutcropDetailSlider::endDrag()
{
  if (this->appliedSource() && this->Detail != this->BeforeDrag)
  {
    const double result = this->Detail;
    this->push(this->BeforeDrag, false);
    this->push(result, true);
  }
}

void pqOutcropDetailSlider::push(double fraction, bool isFinal)
{
  const auto set = [&]
  {
    vtkSMPropertyHelper(this->property()).Set(fraction);
    this->proxy()->UpdateVTKObjects();
  };
  if (isFinal)
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", this->proxy());
    BEGIN_UNDO_SET("Change Detail");
    set();
    END_UNDO_SET();
  }
  else
  {
    BEGIN_UNDO_EXCLUDE();
    set();
    END_UNDO_EXCLUDE();
  }
  this->appliedSource()->renderAllViews();
}
