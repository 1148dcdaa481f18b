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

void vtkSMOutcropDifferenceProxy::OnChange(vtkSMProxy* changed, const char* property)
{
  if (property != std::string_view("RGBPoints") ||
    this->GetSessionProxyManager()->GetInLoadXMLState())
  {
    return;
  }
  for (unsigned int index = 0; index < this->GetNumberOfConsumers(); ++index)
  {
    vtkSMProxy* display = this->GetConsumerProxy(index);
    if (display && display->GetProperty("ColorArrayName") &&
      vtkSMPropertyHelper(display, "LookupTable", true).GetAsProxy() == changed)
    {
      return this->Centre(*display, *changed);
    }
  }
}

void vtkSMOutcropDifferenceProxy::Centre(vtkSMProxy& display, vtkSMProxy& colors)
{
  const char* name = vtkSMPropertyHelper(&display, "ColorArrayName").GetInputArrayNameToProcess();
  vtkPVArrayInformation* array =
    name ? this->GetDataInformation()->GetArrayInformation(name, vtkDataObject::CELL) : nullptr;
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
  // It has been fitted to the data, or has grown at one end to take it in.
  const bool isFitted = isNear(range[0], values[0])
    ? isNear(range[1], values[1]) || range[1] <= -range[0]
    : isNear(range[1], values[1]) && range[0] >= -range[1];
  if (isFitted && !isNear(range[0], -range[1]))
  {
    vtkSMTransferFunctionProxy::RescaleTransferFunction(&colors, -reach, reach);
  }
}
