#include "ShapeValues.h"

#include <vtkMath.h>
#include <vtkNew.h>
#include <vtkSMProxy.h>
#include <vtkSMUncheckedPropertyHelper.h>
#include <vtkTransform.h>

namespace outcrop
{
namespace
{

void transformBox(ShapeValues& box, vtkLinearTransform* transform)
{
  std::vector<double>& rotation = box.at("Rotation");
  vtkNew<vtkTransform> frame;
  frame->Concatenate(transform->GetMatrix());
  frame->RotateZ(rotation[2]);
  frame->RotateX(rotation[0]);
  frame->RotateY(rotation[1]);
  for (int axis = 0; axis < 3; ++axis)
  {
    box.at("Length")[axis] *=
      vtkMath::Norm(frame->TransformDoubleVector(axis == 0, axis == 1, axis == 2));
  }
  frame->GetOrientation(rotation.data());
}

} // namespace

ShapeValues readShape(vtkSMProxy* shape)
{
  ShapeValues values;
  for (const char* name : { "Origin", "Normal", "Points", "Closed", "Position", "Rotation",
         "Length", "Center", "Axis", "Radius" })
  {
    if (shape->GetProperty(name))
    {
      values[name] = vtkSMUncheckedPropertyHelper(shape, name).GetDoubleArray();
    }
  }
  return values;
}

void writeShape(vtkSMProxy* shape, const ShapeValues& values, bool apply)
{
  for (const auto& [name, numbers] : values)
  {
    vtkSMPropertyHelper property(shape, name.c_str());
    property.SetUseUnchecked(!apply);
    if (name == "Closed")
    {
      property.Set(static_cast<int>(numbers.at(0)));
    }
    else
    {
      property.Set(numbers.data(), static_cast<unsigned>(numbers.size()));
    }
  }
  if (apply)
  {
    shape->UpdateVTKObjects();
  }
}

ShapeValues transformed(ShapeValues values, vtkLinearTransform* transform)
{
  for (auto& [name, numbers] : values)
  {
    double* first = numbers.data();
    if (name == "Normal")
    {
      transform->TransformNormal(first, first);
    }
    else if (name == "Axis")
    {
      transform->TransformVector(first, first);
      vtkMath::Normalize(first);
    }
    else if (name == "Radius")
    {
      *first *= vtkMath::Norm(transform->TransformDoubleVector(1, 0, 0));
    }
    else if (name == "Length")
    {
      transformBox(values, transform);
    }
    else if (name != "Rotation")
    {
      for (std::size_t at = 0; at + 2 < numbers.size(); at += 3)
      {
        transform->TransformPoint(first + at, first + at);
      }
    }
  }
  return values;
}

} // namespace outcrop
