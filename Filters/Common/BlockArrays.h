#pragma once

#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

namespace outcrop
{

/// A copy that shares the input's arrays, and outlasts its next update. The blocks of a tree get
/// vtkBlockColors and vtkCompositeIndex, which stock representations also offer to colour by.
vtkSmartPointer<vtkDataObject> copyWithBlockArrays(vtkDataObject& input, int distinctColors);

} // namespace outcrop
