#include "Representations/Inspection/vtkSMOutcropExtractProxy.h"

#include "Representations/Sections/SectionSettings.h"

#include <vtkObjectFactory.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMPropertyIterator.h>
#include <vtkSMProxySelectionModel.h>
#include <vtkSMRepresentationProxy.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMVectorProperty.h>
#include <vtkSMViewProxy.h>

vtkStandardNewMacro(vtkSMOutcropExtractProxy);

namespace
{

constexpr std::array followedShapes{ "SectionPlane", "SectionFence", "SectionBox" };
constexpr std::array followedValues{ "SectionSurface", "SectionShape", "SectionOffsets",
  "SectionThreePlanes", "SectionDepthRange", "SectionKRange", "DeformationArray",
  "DeformationScale", "SectionMovesWithMaterial" };

vtkSMProxy* proxyIn(vtkSMProxy& owner, const char* name)
{
  return vtkSMPropertyHelper(&owner, name, true).GetAsProxy();
}

bool showsSection(vtkSMProxy* display)
{
  return display && display->GetProperty("SectionPlane") &&
    display->GetProperty("Representation") &&
    vtkSMPropertyHelper(display, "Representation").GetAsString() ==
    std::string_view("Cross Section");
}

} // namespace

bool vtkSMOutcropExtractProxy::Follows()
{
  return vtkSMPropertyHelper(this, "FollowsDisplay").GetAsInt() != 0 && proxyIn(*this, "Input");
}

void vtkSMOutcropExtractProxy::Take(vtkSMProxy& display, const char* name)
{
  using Shape = outcrop::sections::SectionSettings::Shape;
  const std::string_view own = name;
  if (std::count(followedShapes.begin(), followedShapes.end(), own) > 0)
  {
    vtkSMProxy* from = proxyIn(display, name);
    vtkSMProxy* to = proxyIn(*this, name);
    const auto all = vtk::TakeSmartPointer(from && to ? from->NewPropertyIterator() : nullptr);
    for (all ? all->Begin() : void(); all && !all->IsAtEnd(); all->Next())
    {
      if (auto* value = vtkSMVectorProperty::SafeDownCast(to->GetProperty(all->GetKey())))
      {
        value->Copy(all->GetProperty());
      }
    }
    to ? to->UpdateVTKObjects() : void();
  }
  else if (own == "SectionShape" &&
    vtkSMPropertyHelper(&display, name).GetAsInt() == static_cast<int>(Shape::Cutout))
  {
    vtkSMPropertyHelper(this, name).Set(static_cast<int>(Shape::Box));
  }
  else if (own != "SectionSurface" || proxyIn(display, name) != this)
  {
    this->GetProperty(name)->Copy(display.GetProperty(name));
  }
}

void vtkSMOutcropExtractProxy::TakeShownSection(vtkMTimeType since)
{
  vtkSMProxySelectionModel* views = this->GetSessionProxyManager()->GetSelectionModel("ActiveView");
  auto* view = views ? vtkSMViewProxy::SafeDownCast(views->GetCurrentProxy()) : nullptr;
  vtkSMPropertyHelper input(this, "Input");
  auto* source = vtkSMSourceProxy::SafeDownCast(input.GetAsProxy());
  vtkSMProxy* display = view && source
    ? view->FindRepresentation(source, static_cast<int>(input.GetOutputPort()))
    : nullptr;
  if (!showsSection(display))
  {
    return;
  }
  for (const char* name : followedShapes)
  {
    this->Take(*display, name);
  }
  for (const char* name : followedValues)
  {
    if (this->GetProperty(name)->GetMTime() <= since || this->GetProperty(name)->IsValueDefault())
    {
      this->Take(*display, name);
    }
  }
  this->UpdateVTKObjects();
}

void vtkSMOutcropExtractProxy::OnChange(vtkSMProxy* changed, const char* property)
{
  vtkSMProxy* source = this->Follows() ? proxyIn(*this, "Input") : nullptr;
  for (unsigned int index = 0; source && index < source->GetNumberOfConsumers(); ++index)
  {
    vtkSMProxy* display = source->GetConsumerProxy(index);
    if (!showsSection(display))
    {
      continue;
    }
    const auto* const shape = std::find_if(followedShapes.begin(), followedShapes.end(),
      [&](const char* name) { return proxyIn(*display, name) == changed; });
    const bool isValue = changed == display &&
      std::count(followedValues.begin(), followedValues.end(), std::string_view(property)) > 0;
    if (isValue || shape != followedShapes.end())
    {
      this->Take(*display, isValue ? property : *shape);
      this->UpdateVTKObjects();
      return;
    }
  }
}
