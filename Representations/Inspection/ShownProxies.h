#pragma once

class vtkSMProxy;

namespace outcrop
{

/// Whether a source's representation proxy is set to one of Outcrop's kinds at present.
bool isShownByOutcrop(vtkSMProxy* shown);

/// ParaView tells the helpers that it runs after a selection only their Input. This sets their
/// Representation too, if the selection was made on one of Outcrop's. Only the client knows that.
void setSelectedRepresentation(vtkSMProxy& helper);

} // namespace outcrop
