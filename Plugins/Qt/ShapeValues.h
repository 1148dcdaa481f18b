#pragma once

#include <map>
#include <string>
#include <vector>

class vtkLinearTransform;
class vtkSMProxy;

namespace outcrop
{

/// The numbers of a plane, a polyline, a box, a sphere or a cylinder, by property name.
using ShapeValues = std::map<std::string, std::vector<double>>;

/// As the panel has them, applied or not.
ShapeValues readShape(vtkSMProxy* shape);
void writeShape(vtkSMProxy* shape, const ShapeValues& values, bool apply);

/// A radius is scaled as the x axis is. A box that would be sheared is made square again.
ShapeValues transformed(ShapeValues values, vtkLinearTransform* transform);

} // namespace outcrop
