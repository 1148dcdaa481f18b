#include "pqOutcropConditionWidget.h"

#include "CaseQuestions.h"
#include "FirstPicture.h"

#include <pqDoubleRangeWidget.h>
#include <pqOutputPort.h>
#include <vtkPVArrayInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include <array>

using namespace outcrop;
using Kind = ConditionTerm::Kind;

namespace
{

constexpr int mostTicks = 24;

/// Widened to numbers of a few digits, which is what the sliders give.
std::array<double, 2> sliderRangeOf(vtkPVArrayInformation& array)
{
  std::array<double, 2> range{};
  array.GetComponentFiniteRange(0, range.data());
  if (!(range[0] < range[1]))
  {
    return range[0] == range[1] ? std::array{ std::floor(range[0]), std::floor(range[0]) + 1 }
                                : std::array{ 0.0, 1.0 };
  }
  const double unit = std::pow(10, std::floor(std::log10(range[1] - range[0])) - 1);
  return { std::floor(range[0] / unit) * unit, std::ceil(range[1] / unit) * unit };
}

/// Empty if it has too many, or no whole numbers.
QStringList categoriesIn(pqOutputPort* port, const QString& name)
{
  vtkPVArrayInformation* array = cellArrayOf(port, name);
  const bool isIndex = name == "I" || name == "J" || name == "K";
  const QStringList values =
    array && holdsWholeNumbers(*array) && !isIndex ? valuesOf(port, name) : QStringList();
  return values.size() <= mostTicks ? values : QStringList();
}

} // namespace

pqOutcropConditionWidget::pqOutcropConditionWidget(
  vtkSMProxy* owner, vtkSMProperty* words, QWidget* parent)
  : pqPropertyWidget(owner, parent)
  , Text(new QLineEdit(this))
  , Choices(new QMenu(this))
  , Rows(new QVBoxLayout)
{
  this->setShowLabel(false);
  this->Text->setObjectName("Text");
  this->Text->setPlaceholderText("SOIL > 0.4 and FIPNUM in (1, 3)");
  this->Choices->setObjectName("Choices");
  auto* add = new QToolButton(this);
  add->setObjectName("Add");
  add->setText(tr("Add Filter"));
  add->setMenu(this->Choices);
  add->setPopupMode(QToolButton::InstantPopup);
  auto* top = new QHBoxLayout;
  top->addWidget(add);
  top->addWidget(this->Text);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addLayout(top);
  column->addLayout(this->Rows);
  this->addPropertyLink(this, "condition", SIGNAL(conditionChanged()), words);
  QObject::connect(
    this->Choices, &QMenu::aboutToShow, this, &pqOutcropConditionWidget::listChoices);
  QObject::connect(this->Text, &QLineEdit::editingFinished, this,
    [this]
    {
      if (this->Text->text() != this->Condition)
      {
        this->setCondition(this->Text->text());
        Q_EMIT this->conditionChanged();
      }
    });
}

void pqOutcropConditionWidget::setCondition(const QString& words)
{
  if (words != this->Condition)
  {
    this->Text->setText(this->Condition = words);
    this->Terms = termsOf(words);
    this->makeRows();
  }
}

void pqOutcropConditionWidget::publish()
{
  // ParaView would ignore a null string.
  this->Text->setText(
    this->Condition = this->Terms.isEmpty() ? QString("") : conditionOf(this->Terms));
  Q_EMIT this->conditionChanged();
}

void pqOutcropConditionWidget::listChoices()
{
  this->Choices->clear();
  pqOutputPort* input = inputOf(this->proxy());
  if (!input)
  {
    return;
  }
  const auto offer = [this](QString label, const std::function<ConditionTerm()>& make)
  {
    QObject::connect(this->Choices->addAction(label.replace('&', "&&")), &QAction::triggered, this,
      [this, make] { this->addTerm(make()); });
  };
  const double reach = std::round(length(boundsOf(input).size()) / 200) * 10;
  offer(tr("Near Wells"),
    [reach] {
      return ConditionTerm{ Kind::Distance, "", NAN, std::max(reach, 1.0) };
    });
  for (const auto& [label, words] : { std::pair(tr("Inside Polygons"), "inside()"),
         std::pair(tr("Above a Horizon"), "above()"), std::pair(tr("Below a Horizon"), "below()") })
  {
    offer(label, [own = words] { return ConditionTerm{ Kind::Words, own }; });
    // They need shapes.
    const char* shapes = this->proxy()->GetProperty("Shapes") ? "Shapes" : "ReservoirFilterShapes";
    this->Choices->actions().last()->setEnabled(
      vtkSMPropertyHelper(this->proxy(), shapes).GetAsProxy() != nullptr);
  }
  this->Choices->addSeparator();
  for (const QString& name : cellArraysOf(input))
  {
    offer(name,
      [input, name]
      {
        const QStringList values = categoriesIn(input, name);
        return values.isEmpty()
          ? ConditionTerm{ Kind::Range, name, sliderRangeOf(*cellArrayOf(input, name))[0] }
          : ConditionTerm{ Kind::Choice, name, NAN, NAN, values };
      });
  }
}

void pqOutcropConditionWidget::addTerm(const ConditionTerm& term)
{
  this->Terms << term;
  this->publish();
  this->makeRows();
}

void pqOutcropConditionWidget::makeRows()
{
  while (QLayoutItem* item = this->Rows->takeAt(0))
  {
    // One of them may be what is calling.
    item->widget()->hide();
    item->widget()->setObjectName({});
    item->widget()->deleteLater();
    delete item;
  }
  for (int index = 0; index < this->Terms.size(); ++index)
  {
    this->Rows->addWidget(this->makeRow(index));
  }
}

QWidget* pqOutcropConditionWidget::makeRow(int index)
{
  const ConditionTerm& term = this->Terms[index];
  auto* row = new QWidget(this);
  row->setObjectName(QString("Row%1").arg(index));
  auto* grid = new QGridLayout(row);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setVerticalSpacing(0);
  grid->setColumnStretch(2, 1);
  auto* remove = new QToolButton(row);
  remove->setObjectName("Remove");
  remove->setText(QString::fromUtf8("×"));
  remove->setAutoRaise(true);
  // On the left, as a narrow panel is cut off on the right.
  grid->addWidget(remove, 0, 0);
  QObject::connect(remove, &QToolButton::clicked, this,
    [this, index]
    {
      this->Terms.removeAt(index);
      this->publish();
      this->makeRows();
    });
  auto* label = new QLabel(term.kind == Kind::Distance ? tr("Near") : term.subject, row);
  label->setTextFormat(Qt::PlainText);
  grid->addWidget(label, 0, 1);

  pqOutputPort* input = inputOf(this->proxy());
  vtkPVArrayInformation* array = cellArrayOf(input, term.subject);
  if (term.kind == Kind::Range && array)
  {
    const auto [least, most] = sliderRangeOf(*array);
    grid->addWidget(this->makeSlider(index, false, least, most), 0, 2);
    grid->addWidget(this->makeSlider(index, true, least, most), 1, 2);
  }
  else if (term.kind == Kind::Choice && array)
  {
    grid->addWidget(this->makeTicks(index), 0, 2);
  }
  else if (term.kind == Kind::Distance)
  {
    auto* names = new QLineEdit(term.subject, row);
    names->setObjectName("Wells");
    names->setPlaceholderText(tr("all wells, or OP_1, WI*"));
    grid->addWidget(names, 0, 2);
    grid->addWidget(this->makeSlider(index, true, 0, 4 * term.high), 1, 2);
    QObject::connect(names, &QLineEdit::editingFinished, this,
      [this, index, names]
      {
        if (names->isVisible())
        {
          this->Terms[index].subject = names->text();
          this->publish();
        }
      });
  }
  else
  {
    label->setText(term.text());
    label->setWordWrap(true);
    grid->addWidget(label, 0, 1, 1, 2);
  }
  return row;
}

QWidget* pqOutcropConditionWidget::makeSlider(int index, bool isHigh, double least, double most)
{
  auto* slider = new pqDoubleRangeWidget(this);
  slider->setObjectName(isHigh ? "High" : "Low");
  slider->setMinimum(least);
  slider->setMaximum(most);
  const double value = isHigh ? this->Terms[index].high : this->Terms[index].low;
  slider->setValue(std::isnan(value) ? (isHigh ? most : least) : value);
  QObject::connect(slider, &pqDoubleRangeWidget::valueEdited, this,
    [this, index, isHigh, least, most, slider](double chosen)
    {
      if (!slider->isVisible())
      {
        return;
      }
      // At its end the upper one is open, as later steps may reach further.
      ConditionTerm& term = this->Terms[index];
      (isHigh ? term.high : term.low) =
        isHigh && chosen == most && term.kind == Kind::Range ? NAN : chosen;
      term.low = std::isnan(term.low) && std::isnan(term.high) ? least : term.low;
      this->publish();
    });
  return slider;
}

QWidget* pqOutcropConditionWidget::makeTicks(int index)
{
  auto* ticks = new QWidget(this);
  ticks->setObjectName("Ticks");
  auto* grid = new QGridLayout(ticks);
  grid->setContentsMargins(0, 0, 0, 0);
  pqOutputPort* input = inputOf(this->proxy());
  const ConditionTerm& term = this->Terms[index];
  const QStringList names = valuesOf(input, term.subject + "_Names");
  QStringList values = categoriesIn(input, term.subject) + term.values;
  values.removeDuplicates();
  for (const QString& value : values)
  {
    const auto named = std::find_if(names.begin(), names.end(),
      [&](const QString& code) { return code.startsWith(value + '='); });
    auto* tick = new QCheckBox(
      named == names.end() ? value : named->section('=', 1).replace('&', "&&"), ticks);
    tick->setObjectName("Tick" + value);
    tick->setChecked(term.values.contains(value));
    const int inRow = names.isEmpty() ? 4 : 2;
    grid->addWidget(tick, grid->count() / inRow, grid->count() % inRow);
    QObject::connect(tick, &QCheckBox::toggled, this,
      [this, index, value](bool isOn)
      {
        QStringList& chosen = this->Terms[index].values;
        isOn ? chosen.append(value) : void(chosen.removeAll(value));
        this->publish();
      });
  }
  return ticks;
}
