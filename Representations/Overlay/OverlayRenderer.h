#pragma once

#include <vtkPVRenderView.h>
#include <vtkProcessModule.h>

namespace outcrop
{

/// The renderer for an overlay of data that is on this process; null unless it is a render view.
/// That is the one that is drawn after the processes' pictures are joined, which a server does not
/// send.
inline vtkRenderer* overlayRendererOf(vtkView* anyView)
{
  auto* view = vtkPVRenderView::SafeDownCast(anyView);
  const auto kind = vtkProcessModule::GetProcessType();
  const bool isServer =
    kind == vtkProcessModule::PROCESS_SERVER || kind == vtkProcessModule::PROCESS_RENDER_SERVER;
  return !view ? nullptr : (isServer ? view->GetRenderer() : view->GetNonCompositedRenderer());
}

} // namespace outcrop
