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
/// Those of the field if no well is named, also of the cases beside it. The same curves of other
/// cases stay in the chart.
void showCurves(pqPipelineSource* source, const QString& well, pqView* from);
/// Adds a Cell History to the pipeline.
void showCellHistory(
  pqOutputPort* grid, const QList<int>& cellAndGrid, const QString& array, pqView* from);

/// Of the cells that meet the grid's condition in that view.
void showMap(pqOutputPort* grid, pqRenderView* from);

/// Undo and Redo bring back a section or a map, but no camera. `step` is the label of what has
/// been undone or redone.
void frameAgainAfter(const QString& step);

} // namespace outcrop
