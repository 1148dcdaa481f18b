#include "Representations/Charts/vtkOutcropCurvesChartHelper.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkPVDataSetAttributesInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxySelectionModel.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMStringVectorProperty.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>

vtkStandardNewMacro(vtkOutcropCurvesChartHelper);

namespace
{

/// Without its first letter, which says what it is of: "OPR" for WOPR:OP_1.
std::string quantityOf(const std::string& vector)
{
  return vector.substr(0, vector.find(':')).substr(std::min<std::size_t>(vector.size(), 1));
}

/// Whether a summary has been asked for any quantity that it may have, as by "F*" or by nothing.
bool leavesQuantitiesOpen(vtkSMProxy& source)
{
  auto* vectors = vtkSMStringVectorProperty::SafeDownCast(source.GetProperty("Vectors"));
  const auto isOpen = [](const std::string& pattern)
  { return pattern.empty() || pattern.find('*') < pattern.find(':'); };
  return vectors &&
    std::all_of(vectors->GetElements().begin(), vectors->GetElements().end(), isOpen);
}

/// All if they are few and have been asked for. Otherwise the liquid rates and the pressure of the
/// field, or of the first well that has any.
std::set<std::string> firstCurves(const std::vector<std::string>& names, vtkSMSourceProxy& source)
{
  vtkPVDataInformation& data = *source.GetDataInformation();
  std::set<std::string> chosen(names.begin(), names.end());
  chosen.erase("TIME");
  const bool isFew = chosen.size() <= 8;
  if (isFew && !leavesQuantitiesOpen(source))
  {
    return chosen;
  }
  std::vector<std::pair<std::string, std::string>> owners{ { "F", "" }, { "G", ":FIELD" } };
  for (const std::string& name : names)
  {
    if (const std::size_t colon = name.find(':'); name[0] == 'W' && colon != std::string::npos)
    {
      owners.emplace_back("W", name.substr(colon));
    }
  }
  std::set<std::string> usual;
  for (const auto& [start, end] : owners)
  {
    for (const char* quantity : { "OPR", "WPR", "WIR", "GPR", "GIR", "PR", "BHP" })
    {
      const std::string name = std::string(start).append(quantity).append(end);
      // Rates of gas would dwarf those of liquids.
      if (chosen.count(name) > 0 && (quantity[0] != 'G' || usual.empty()) &&
        data.GetArrayInformation(name.c_str(), vtkDataObject::ROW)->GetComponentRange(0)[1] > 0)
      {
        usual.insert(name);
      }
    }
    if (!usual.empty())
    {
      return usual;
    }
  }
  return isFew ? chosen : std::set{ *chosen.begin() };
}

int runsInActiveView(vtkSMProxy& chart)
{
  vtkSMProxySelectionModel* views = chart.GetSessionProxyManager()->GetSelectionModel("ActiveView");
  const vtkSMPropertyHelper all(
    views && views->GetCurrentProxy() ? views->GetCurrentProxy() : &chart, "Representations", true);
  int count = 0;
  for (unsigned int index = 0;
       views && views->GetCurrentProxy() && index < all.GetNumberOfElements(); ++index)
  {
    count += all.GetAsProxy(index)->GetProperty("DateAxis") ? 1 : 0;
  }
  return count;
}

/// A list of names, each with the values that `valuesOf` has for it. ParaView adds those without
/// any.
template <typename Values>
void setSeries(vtkSMProxy& chart, const char* property, const std::vector<std::string>& names,
  const Values& valuesOf)
{
  std::vector<std::string> items;
  for (const std::string& name : names)
  {
    if (const std::vector<std::string> values = valuesOf(name); !values.empty())
    {
      items.push_back(name);
      items.insert(items.end(), values.begin(), values.end());
    }
  }
  vtkSMStringVectorProperty::SafeDownCast(chart.GetProperty(property))->SetElements(items);
}

} // namespace

void vtkOutcropCurvesChartHelper::PostInitializeProxy(
  vtkSMProxy* chart, vtkPVXMLElement* /*hint*/, vtkMTimeType /*since*/)
{
  auto* source = vtkSMSourceProxy::SafeDownCast(vtkSMPropertyHelper(chart, "Input").GetAsProxy());
  if (!source)
  {
    return;
  }
  vtkSMPropertyHelper(chart, "XArrayName").Set("TIME");
  vtkSMPropertyHelper(chart, "UseIndexForXAxis").Set(0);
  vtkPVDataSetAttributesInformation& columns =
    *source->GetDataInformation()->GetRowDataInformation();
  std::vector<std::string> names;
  for (int index = 0; index < columns.GetNumberOfArrays(); ++index)
  {
    if (vtkPVArrayInformation* column = columns.GetArrayInformation(index);
        column->GetDataType() != VTK_STRING)
    {
      names.emplace_back(column->GetName());
    }
  }
  using Words = std::vector<std::string>;
  const std::set<std::string> shown = firstCurves(names, *source);
  setSeries(*chart, "SeriesVisibility", names,
    [&](const std::string& name) { return Words{ shown.count(name) > 0 ? "1" : "0" }; });

  const auto isPressure = [](const std::string& name)
  {
    return name == "PRESSURE" || quantityOf(name) == "PR" || quantityOf(name) == "BHP" ||
      quantityOf(name) == "THP";
  };
  if (!std::all_of(shown.begin(), shown.end(), isPressure))
  {
    setSeries(*chart, "SeriesPlotCorner", names,
      [&](const std::string& name) { return Words{ isPressure(name) ? "1" : "0" }; });
  }
  const std::map<std::string, Words> fluids{ { "OPR", { "0.05", "0.55", "0.15" } },
    { "WPR", { "0.1", "0.35", "0.9" } }, { "WIR", { "0", "0.7", "0.8" } },
    { "GPR", { "0.85", "0.1", "0.1" } }, { "GIR", { "0.9", "0.4", "0.6" } },
    { "PR", { "0.25", "0.25", "0.25" } }, { "BHP", { "0.25", "0.25", "0.25" } } };
  setSeries(*chart, "SeriesColor", names,
    [&](const std::string& name)
    {
      // Several wells keep ParaView's colours, which tell them apart.
      const auto isAlike = [&](const std::string& other)
      { return quantityOf(other) == quantityOf(name); };
      const auto found = fluids.find(quantityOf(name));
      return found != fluids.end() && std::count_if(shown.begin(), shown.end(), isAlike) < 2
        ? found->second
        : Words();
    });
  const std::string style = std::to_string(runsInActiveView(*chart) % 5 + 1);
  setSeries(
    *chart, "SeriesLineStyle", names, [&](const std::string& /*name*/) { return Words{ style }; });
  if (source->GetProperty("FileName"))
  {
    const std::filesystem::path file = vtkSMPropertyHelper(source, "FileName").GetAsString();
    vtkSMPropertyHelper(chart, "SeriesLabelPrefix").Set((file.stem().string() + " ").c_str());
  }
}
