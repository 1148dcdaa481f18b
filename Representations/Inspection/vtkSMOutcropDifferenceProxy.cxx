#include "Representations/Inspection/vtkSMOutcropDifferenceProxy.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMTransferFunctionProxy.h>

#include <array>
#include <cmath>

vtkStandardNewMacro(vtkSMOutcropDifferenceProxy);

namespace
{

void centreColors(vtkSMSourceProxy& source, vtkSMProxy& display, vtkSMProxy& colors)
{
  const char* name = vtkSMPropertyHelper(&display, "ColorArrayName").GetInputArrayNameToProcess();
  vtkPVArrayInformation* array =
    name ? source.GetDataInformation()->GetArrayInformation(name, vtkDataObject::CELL) : nullptr;
  std::array<double, 2> range{};
  if (!array || array->GetNumberOfComponents() != 1 ||
    (array->GetDataType() != VTK_FLOAT && array->GetDataType() != VTK_DOUBLE) ||
    !vtkSMTransferFunctionProxy::GetRange(&colors, range.data()))
  {
    return;
  }
  std::array<double, 2> values{};
  array->GetComponentFiniteRange(0, values.data());
  const double reach = std::max(-range[0], range[1]);
  const auto isNear = [&](double a, double b) { return std::abs(a - b) <= 1e-9 * reach; };
  // ParaView gives a single value a range that starts at it.
  if (values[0] == values[1] && range[0] == values[0] &&
    range[1] - range[0] < 0.02 * std::abs(range[0]) + 1e-30)
  {
    const double least = values[0] == 0 ? 1e-6 : std::abs(values[0]);
    vtkSMTransferFunctionProxy::RescaleTransferFunction(&colors, -least, least);
    return;
  }
  // It has been fitted to the data, or has grown at one end to take it in.
  const bool isFitted = isNear(range[0], values[0])
    ? isNear(range[1], values[1]) || range[1] <= -range[0]
    : isNear(range[1], values[1]) && range[0] >= -range[1];
  if (isFitted && !isNear(range[0], -range[1]))
  {
    vtkSMTransferFunctionProxy::RescaleTransferFunction(&colors, -reach, reach);
  }
}

bool keepsDifferences(vtkSMProxy& filter)
{
  const std::string_view kind = filter.GetXMLName() ? filter.GetXMLName() : "";
  if (kind != "ReservoirMap")
  {
    return kind == "ReservoirFilter";
  }
  const std::string_view quantity = vtkSMPropertyHelper(&filter, "Quantity").GetAsString();
  return quantity == "Sum" || quantity == "Mean" || quantity == "Minimum" || quantity == "Maximum";
}

/// Whether it has found a display with those colours, of the source or of a part or a map of it.
bool centreColorsBelow(vtkSMSourceProxy& source, vtkSMProxy& colors)
{
  for (unsigned int index = 0; index < source.GetNumberOfConsumers(); ++index)
  {
    auto* user = vtkSMSourceProxy::SafeDownCast(source.GetConsumerProxy(index));
    if (!user || vtkSMPropertyHelper(user, "Input", true).GetAsProxy() != &source)
    {
      continue;
    }
    if (user->GetProperty("ColorArrayName") &&
      vtkSMPropertyHelper(user, "LookupTable", true).GetAsProxy() == &colors)
    {
      centreColors(source, *user, colors);
      return true;
    }
    if (keepsDifferences(*user) && centreColorsBelow(*user, colors))
    {
      return true;
    }
  }
  return false;
}

} // namespace

void vtkSMOutcropDifferenceProxy::OnChange(vtkSMProxy* changed, const char* property)
{
  if (property == std::string_view("RGBPoints") &&
    !this->GetSessionProxyManager()->GetInLoadXMLState())
  {
    centreColorsBelow(*this, *changed);
  }
}
