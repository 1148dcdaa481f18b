#pragma once

class pqOutputPort;
class pqRenderView;
class vtkSMProxy;

namespace outcrop
{

/// Shows a mesh as a Cross Section of this SectionShape, as the trace records it. `surface` is the
/// source for the shape "Surface", and is hidden. A camera that looks straight down is tilted.
void showSection(pqOutputPort* mesh, pqRenderView* view, const char* shape, vtkSMProxy* surface);

} // namespace outcrop
