#pragma once

class pqDataRepresentation;
class pqOutputPort;
class pqRenderView;
class vtkSMProxy;

namespace outcrop
{

/// ParaView's lights leave an upright face too dark for its colours to be read.
void lightSection(vtkSMProxy* shown);

/// Shows a mesh as a Cross Section of this SectionShape, as the trace records it. `surface` is the
/// source for the shape "Surface", and is hidden. A camera that looks straight down is tilted.
void showSection(pqOutputPort* mesh, pqRenderView* view, const char* shape, vtkSMProxy* surface);

/// To the axis that is nearest to the line of sight, if the display shows a plane that nobody has
/// turned yet.
void turnNewPlaneToCamera(pqDataRepresentation& shown);

/// Adds Extract Section to a mesh, shows its polygons in place of the mesh, and its totals beside
/// them.
void extractSection(pqOutputPort* mesh);

} // namespace outcrop
