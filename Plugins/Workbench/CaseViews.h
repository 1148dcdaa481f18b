// The views that one click opens beside a case's. Each is used again by the next click of its kind.

#pragma once

#include <QString>

class pqOutputPort;
class pqPipelineSource;
class pqRenderView;
class pqView;

namespace outcrop
{

/// `grid` is a case's, or is made of it.
void showWellSection(
  pqOutputPort* grid, pqOutputPort* wells, const QString& well, pqRenderView* from);

/// Empty if the case has none.
QString summaryFileOf(pqPipelineSource* source);
/// Those of the field if no well is named. The field's of other cases stay in the chart.
void showCurves(pqPipelineSource* source, const QString& well, pqView* from);
/// Adds a Cell History to the pipeline.
void showCellHistory(
  pqOutputPort* grid, const QList<int>& cellAndGrid, const QString& array, pqView* from);

/// In a tab of its own.
void showMap(pqOutputPort* grid);

/// With the camera, the filters and the colours linked.
void showSideBySide(pqPipelineSource* first, pqPipelineSource* second, pqRenderView* from);
/// From the case in a view beside it, or else from its own first step.
void showDifference(pqPipelineSource* source, pqRenderView* from);

} // namespace outcrop
