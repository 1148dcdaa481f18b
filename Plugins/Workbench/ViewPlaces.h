// Where the views go that a click opens.

#pragma once

#include <pqApplicationCore.h>
#include <pqServerManagerModel.h>
#include <vtkSMProxy.h>

class pqRenderView;

namespace outcrop
{

/// The annotation of a view or a source that says what it was opened for. A state file keeps it.
constexpr const char* roleKey = "OutcropRole";

template <typename Item>
Item* withRole(const QString& role)
{
  for (Item* item : pqApplicationCore::instance()->getServerManagerModel()->findItems<Item*>())
  {
    if (vtkSMProxy* proxy = item->getProxy();
        proxy->HasAnnotation(roleKey) && proxy->GetAnnotation(roleKey) == role)
    {
      return item;
    }
  }
  return nullptr;
}

/// Those in its tab, starting with itself.
QList<pqView*> viewsBeside(pqView* view);

/// A new view in a part of another's place, whose camera draws back to keep its model in sight.
pqView* splitOff(pqView* from, const char* kind, Qt::Orientation way, double shareLeft);

/// The view of that role, or a new one in a part of the largest in a tab. Charts go below, and
/// sections beside.
pqView* sideView(const char* role, const char* kind, pqView* from);

/// In a tab of its own. It is made the active view.
pqRenderView* mapView();

} // namespace outcrop
