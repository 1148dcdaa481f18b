#include "Representations/Charts/vtkOutcropCurvesRepresentation.h"

#include "Core/Reservoir/Grid/Date.h"
#include "Filters/Common/PlainArrays.h"

#include <vtkAxis.h>
#include <vtkChartXY.h>
#include <vtkCompositeDataSet.h>
#include <vtkContextMapper2D.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>
#include <vtkPVContextView.h>
#include <vtkPVPlotTime.h>
#include <vtkPen.h>
#include <vtkStringArray.h>
#include <vtkTable.h>

using namespace outcrop;

vtkStandardNewMacro(vtkOutcropCurvesRepresentation);

namespace
{

/// NaN without dates.
double firstDayOf(vtkTable& table)
{
  auto* dates = vtkStringArray::SafeDownCast(table.GetColumnByName("Date"));
  return dates && dates->GetNumberOfValues() > 0 && table.GetRowData()->GetArray("TIME")
    ? reservoir::dayOfText(dates->GetValue(0)).value_or(NAN)
    : NAN;
}

std::string unitOf(vtkTable& table, const std::string& column)
{
  auto* names = vtkStringArray::SafeDownCast(table.GetFieldData()->GetAbstractArray("UnitColumns"));
  auto* units = vtkStringArray::SafeDownCast(table.GetFieldData()->GetAbstractArray("Units"));
  const vtkIdType index = names && units ? names->LookupValue(column) : -1;
  return index >= 0 && index < units->GetNumberOfValues() ? std::string(units->GetValue(index))
                                                          : "";
}

} // namespace

vtkOutcropCurvesRepresentation::vtkOutcropCurvesRepresentation()
{
  this->Marker->SetTimeAxisMode(vtkPVPlotTime::X_AXIS);
  this->Marker->GetPen()->SetColor(230, 130, 20);
  this->Marker->GetPen()->SetLineType(vtkPen::DASH_LINE);
  this->Marker->LegendVisibilityOff();
}

vtkOutcropCurvesRepresentation::~vtkOutcropCurvesRepresentation()
{
  this->Lead(false);
}

vtkSmartPointer<vtkDataObject> vtkOutcropCurvesRepresentation::TransformInputData(
  vtkDataObject* data)
{
  this->Fields->Initialize();
  if (auto* table = vtkTable::SafeDownCast(data); table && !std::isnan(firstDayOf(*table)))
  {
    this->Fields->ShallowCopy(table->GetFieldData());
    auto* names = addArray<vtkStringArray>(this->Fields, "UnitColumns");
    for (vtkIdType column = 0; column < table->GetNumberOfColumns(); ++column)
    {
      names->InsertNextValue(table->GetColumnName(column) ? table->GetColumnName(column) : "");
    }
    const double first = table->GetRowData()->GetArray("TIME")->GetComponent(0, 0);
    const bool hasClock = table->GetValueByName(0, "Date").ToString().size() > 10;
    this->Fields->AddArray(toArray(
      "StartDay", std::vector{ firstDayOf(*table) - (hasClock ? first : std::floor(first)) }));
    this->Fields->AddArray(toArray("FirstTime", std::vector{ first }));
  }
  return data;
}

vtkSmartPointer<vtkDataObject> vtkOutcropCurvesRepresentation::TransformTable(
  vtkSmartPointer<vtkDataObject> tables)
{
  for (vtkTable* table : vtkCompositeDataSet::GetDataSets<vtkTable>(tables))
  {
    table->GetFieldData()->ShallowCopy(this->Fields);
  }
  return tables;
}

bool vtkOutcropCurvesRepresentation::HasDates()
{
  return this->GetVisibility() && this->DateAxis && !std::isnan(this->Start) &&
    !this->GetUseIndexForXAxis() && this->GetXAxisSeriesName() &&
    this->GetXAxisSeriesName() == std::string("TIME");
}

const vtkOutcropCurvesRepresentation* vtkOutcropCurvesRepresentation::GetLeader()
{
  for (int index = 0; this->HasDates() && index < this->ContextView->GetNumberOfRepresentations();
       ++index)
  {
    if (auto* other = SafeDownCast(this->ContextView->GetRepresentation(index));
        other && other->HasDates())
    {
      return other;
    }
  }
  return nullptr;
}

void vtkOutcropCurvesRepresentation::PrepareForRendering()
{
  vtkTable* table = this->GetLocalOutput();
  vtkDataArray* start = table ? table->GetFieldData()->GetArray("StartDay") : nullptr;
  this->Start = start ? start->GetTuple1(0) : NAN;
  const vtkOutcropCurvesRepresentation* leader = this->GetLeader();
  this->Origin = leader ? leader->Start : NAN;
  if (vtkDataArray* times = start ? table->GetRowData()->GetArray("TIME") : nullptr)
  {
    const double shift = table->GetFieldData()->GetArray("FirstTime")->GetTuple1(0) +
      (leader ? this->Start - this->Origin : 0) - times->GetComponent(0, 0);
    std::vector<double> moved(times->GetNumberOfTuples());
    for (std::size_t row = 0; row < moved.size(); ++row)
    {
      moved[row] = times->GetComponent(static_cast<vtkIdType>(row), 0) + shift;
    }
    table->GetRowData()->AddArray(toArray("TIME", moved));
  }
  this->Superclass::PrepareForRendering();

  vtkChartXY& chart = *this->GetChart();
  for (vtkIdType index = 0; table && index < chart.GetNumberOfPlots(); ++index)
  {
    vtkPlot* plot = chart.GetPlot(index);
    vtkDataArray* values = plot->GetVisible() && plot->GetInput() == table
      ? plot->GetData()->GetInputArrayToProcess(1, table)
      : nullptr;
    const std::string name = values ? values->GetName() : "";
    const std::string label = values ? std::string(plot->GetLabel()) : "";
    // A label of the user's own stays as it is.
    if (const std::string unit = unitOf(*table, name); !unit.empty() &&
        label.size() >= name.size() && label.substr(label.size() - name.size()) == name)
    {
      plot->SetLabel(std::string(label).append(" (").append(unit).append(")"));
    }
  }
}

int vtkOutcropCurvesRepresentation::ProcessViewRequest(
  vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo)
{
  if (request != vtkPVView::REQUEST_RENDER() || !this->ContextView)
  {
    return this->Superclass::ProcessViewRequest(request, inInfo, outInfo);
  }
  if (const auto* leader = this->GetLeader(); leader && leader->Start != this->Origin)
  {
    this->Modified();
  }
  const int result = this->Superclass::ProcessViewRequest(request, inInfo, outInfo);
  this->Lead(this->GetLeader() == this);
  return result;
}

void vtkOutcropCurvesRepresentation::Lead(bool leads)
{
  vtkChartXY* chart = this->GetChart();
  if (this->Axis && !leads)
  {
    this->Axis->RemoveObserver(this->Observer);
    this->Axis->SetCustomTickPositions(nullptr);
    this->Axis = nullptr;
    if (chart)
    {
      chart->RemovePlotInstance(this->Marker);
    }
  }
  if (leads && !this->Axis)
  {
    this->Axis = chart->GetAxis(vtkAxis::BOTTOM);
    this->Observer = this->Axis->AddObserver(
      vtkChart::UpdateRange, this, &vtkOutcropCurvesRepresentation::PlaceTicks);
    chart->AddPlot(this->Marker);
  }
  if (leads)
  {
    this->Marker->SetTime(this->ContextView->GetViewTime());
    this->PlaceTicks();
  }
}

void vtkOutcropCurvesRepresentation::PlaceTicks()
{
  const vtkNew<vtkDoubleArray> places;
  const vtkNew<vtkStringArray> labels;
  const int room = std::clamp(this->ContextView->GetSize()[0] / 100, 2, 12);
  for (const auto& [day, label] : reservoir::dateTicks(
         this->Origin + this->Axis->GetMinimum(), this->Origin + this->Axis->GetMaximum(), room))
  {
    places->InsertNextValue(day - this->Origin);
    labels->InsertNextValue(label);
  }
  this->Axis->SetCustomTickPositions(places, labels);
}

void vtkOutcropCurvesRepresentation::SetVisibility(bool visible)
{
  this->Superclass::SetVisibility(visible);
  if (!visible)
  {
    this->Lead(false);
  }
}

bool vtkOutcropCurvesRepresentation::RemoveFromView(vtkView* view)
{
  this->Lead(false);
  return this->Superclass::RemoveFromView(view);
}
