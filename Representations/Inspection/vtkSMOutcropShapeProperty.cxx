#include "Representations/Inspection/vtkSMOutcropShapeProperty.h"

#include <vtkObjectFactory.h>
#include <vtkSMDomain.h>
#include <vtkSMDomainIterator.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMPropertyIterator.h>
#include <vtkSMProxy.h>
#include <vtkSMVectorProperty.h>

vtkStandardNewMacro(vtkSMOutcropShapeProperty);

namespace
{

bool isAsNew(vtkSMVectorProperty& property)
{
  const auto usual = vtk::TakeSmartPointer(property.NewInstance());
  usual->Copy(&property);
  usual->SetRepeatCommand(property.GetRepeatCommand());
  const auto domains = vtk::TakeSmartPointer(property.NewDomainIterator());
  for (domains->Begin(); !domains->IsAtEnd(); domains->Next())
  {
    if (domains->GetDomain()->SetDefaultValues(usual, false))
    {
      return vtkSMPropertyHelper(usual).GetDoubleArray() ==
        vtkSMPropertyHelper(&property).GetDoubleArray();
    }
  }
  return property.IsValueDefault();
}

} // namespace

char* vtkSMOutcropShapeProperty::GetDisableSubTrace()
{
  vtkSMProxy* shape = this->GetNumberOfProxies() > 0 ? this->GetProxy(0) : nullptr;
  if (!shape)
  {
    return nullptr;
  }
  const auto all = vtk::TakeSmartPointer(shape->NewPropertyIterator());
  for (all->Begin(); !all->IsAtEnd(); all->Next())
  {
    if (auto* own = vtkSMVectorProperty::SafeDownCast(all->GetProperty());
        own && !own->GetInformationOnly() && !own->GetIsInternal() && !isAsNew(*own))
    {
      return nullptr;
    }
  }
  return this->Yes;
}
