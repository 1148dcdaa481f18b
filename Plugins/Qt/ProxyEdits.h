// Changes to proxies, as the trace records them.

#pragma once

#include <QVariant>

#include <vector>

class pqDataRepresentation;
class pqOutputPort;
class pqPipelineSource;
class pqView;
class vtkSMProxy;

namespace outcrop
{

/// A value is a number, a text, or a list of either.
using Settings = std::vector<std::pair<const char*, QVariant>>;

void setProperties(vtkSMProxy* proxy, const Settings& settings);

/// Only those that it has, that are at their defaults, and for which the user has saved no default.
void suggestProperties(vtkSMProxy* proxy, const Settings& settings);

QString textOf(vtkSMProxy* proxy, const char* property);

/// Or redoing.
bool isUndoing();

/// Applied, and not shown. The active source stays as it is.
pqPipelineSource* addSource(const char* group, const char* kind, const QString& name,
  const std::vector<std::pair<const char*, pqOutputPort*>>& inputs, const Settings& settings);

/// Null if the view cannot show it.
pqDataRepresentation* showIn(pqView* view, pqOutputPort* port);

/// A new view in a part of another's place. The active view stays as it is.
pqView* addViewBeside(pqView* other, const char* kind, Qt::Orientation way, double shareLeft);

} // namespace outcrop
