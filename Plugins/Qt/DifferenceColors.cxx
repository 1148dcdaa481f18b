#include "DifferenceColors.h"

#include <pqDataRepresentation.h>
#include <pqPipelineSource.h>
#include <pqView.h>
#include <vtkPVArrayInformation.h>
#include <vtkSMPVRepresentationProxy.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTransferFunctionManager.h>
#include <vtkSMTransferFunctionProxy.h>
#include <vtkSMViewProxy.h>

#include <algorithm>
#include <array>

namespace outcrop
{
namespace
{

void centreColors(pqDataRepresentation& shown, vtkSMPVRepresentationProxy& proxy)
{
  auto* colors = vtkSMTransferFunctionProxy::SafeDownCast(shown.getLookupTableProxy());
  vtkPVArrayInformation* array = proxy.GetArrayInformationForColorArray();
  std::array<double, 2> range{};
  if (!colors || !array || array->GetNumberOfComponents() != 1 ||
    (array->GetDataType() != VTK_FLOAT && array->GetDataType() != VTK_DOUBLE) ||
    vtkSMPropertyHelper(&proxy, "UseSeparateColorMap").GetAsInt() == 0 ||
    vtkSMPropertyHelper(colors, "AutomaticRescaleRangeMode").GetAsInt() ==
      vtkSMTransferFunctionManager::NEVER ||
    !colors->GetRange(range.data()))
  {
    return;
  }
  std::array<double, 2> values{};
  array->GetComponentFiniteRange(0, values.data());
  const double reach =
    std::max({ -range[0], range[1], values[0] <= values[1] ? std::max(-values[0], values[1]) : 0 });
  if (range != std::array{ -reach, reach })
  {
    colors->RescaleTransferFunction(-reach, reach);
    shown.renderViewEventually();
  }
}

} // namespace

void colorAsDifference(pqDataRepresentation& shown)
{
  auto* proxy = vtkSMPVRepresentationProxy::SafeDownCast(shown.getProxy());
  if (!proxy || !shown.getView())
  {
    return;
  }
  vtkSMViewProxy* view = shown.getView()->getViewProxy();
  const vtkSMPropertyHelper array(proxy, "ColorArrayName");
  const std::string name =
    array.GetInputArrayNameToProcess() ? array.GetInputArrayNameToProcess() : "";
  proxy->SetScalarBarVisibility(view, false);
  vtkSMPropertyHelper(proxy, "UseSeparateColorMap").Set(1);
  proxy->SetScalarColoring(name.c_str(), array.GetInputArrayAssociation());
  proxy->RescaleTransferFunctionToDataRange();
  proxy->SetScalarBarVisibility(view, true);

  // Queued, so that it comes after ParaView's own rescaling.
  const auto centre = [&shown, proxy] { centreColors(shown, *proxy); };
  QObject::connect(shown.getInput(), qOverload<pqPipelineSource*>(&pqPipelineSource::dataUpdated),
    &shown, centre, Qt::QueuedConnection);
  QObject::connect(
    &shown, &pqDataRepresentation::colorArrayNameModified, &shown, centre, Qt::QueuedConnection);
  centre();
}

} // namespace outcrop
