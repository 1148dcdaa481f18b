#include "Representations/Inspection/vtkSMOutcropShapeProperty.h"

#include <vtkObjectFactory.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMPropertyIterator.h>
#include <vtkSMProxy.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMVectorProperty.h>

vtkStandardNewMacro(vtkSMOutcropShapeProperty);

char* vtkSMOutcropShapeProperty::GetDisableSubTrace()
{
  vtkSMProxy* shape = this->GetNumberOfProxies() > 0 ? this->GetProxy(0) : nullptr;
  const auto fresh = vtk::TakeSmartPointer(shape
      ? shape->GetSessionProxyManager()->NewProxy(shape->GetXMLGroup(), shape->GetXMLName())
      : nullptr);
  if (!fresh)
  {
    return nullptr;
  }
  // It is then never sent to a server.
  fresh->PrototypeOn();
  fresh->SetLocation(0);
  if (vtkSMProperty* input = fresh->GetProperty("Input"))
  {
    input->Copy(shape->GetProperty("Input"));
  }
  const auto all = vtk::TakeSmartPointer(fresh->NewPropertyIterator());
  for (all->Begin(); !all->IsAtEnd(); all->Next())
  {
    if (auto* usual = vtkSMVectorProperty::SafeDownCast(all->GetProperty());
        usual && !usual->GetInformationOnly() && !usual->GetIsInternal())
    {
      usual->ResetToDomainDefaults();
      if (vtkSMPropertyHelper(usual).GetDoubleArray() !=
        vtkSMPropertyHelper(shape, all->GetKey()).GetDoubleArray())
      {
        return nullptr;
      }
    }
  }
  return this->Yes;
}
