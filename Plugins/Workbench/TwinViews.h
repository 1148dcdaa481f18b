// Views whose camera is linked to a case's.

#pragma once

#include <QList>

class pqPipelineSource;
class pqRenderView;
class pqView;

namespace outcrop
{

/// With the filters and the colours linked too.
void showSideBySide(pqPipelineSource* first, pqPipelineSource* second, pqRenderView* from);
/// From the case in a view beside it, or else from its own first step.
void showDifference(pqPipelineSource* source, pqRenderView* from);

/// The cases that are shown in a view's tab, starting with `source`.
QList<pqPipelineSource*> casesBeside(pqPipelineSource* source, pqView* view);

} // namespace outcrop
