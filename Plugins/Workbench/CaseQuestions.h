// What the GUI asks of the pipeline and its data.

#pragma once

#include <QStringList>

class pqAnimationScene;
class pqDataRepresentation;
class pqOutputPort;
class pqPipelineSource;
class pqServer;
class pqView;
class vtkPVArrayInformation;
class vtkSMProxy;

namespace outcrop
{

/// Whether it is a reader or the sample, with a grid and wells.
bool isCase(pqPipelineSource* source);
/// The case that a source's first inputs lead to, or null.
pqPipelineSource* caseOf(pqPipelineSource* source);
/// Those that have been applied.
QList<pqPipelineSource*> sourcesOfKind(std::initializer_list<const char*> kinds);
/// Null if it has none.
pqAnimationScene* sceneOf(pqServer* server);
/// The outputs that a view shows.
QList<pqOutputPort*> portsShownIn(pqView* view);
/// An input of a display or a filter, or null.
pqOutputPort* inputOf(vtkSMProxy* proxy, const char* property = "Input");
/// Whether it is a Case Difference, or is made of one.
bool isDifference(pqOutputPort* port);
/// The name of the array that colours it.
QString colorArrayOf(pqDataRepresentation* shown);

/// Null if there is none.
vtkPVArrayInformation* cellArrayOf(pqOutputPort* port, const QString& name);
/// Those of single numbers.
QStringList cellArraysOf(pqOutputPort* port);
bool holdsWholeNumbers(vtkPVArrayInformation& array);

///@{
/// See vtkOutcropDataQuery. The fields of a line are apart.
QStringList valuesOf(pqOutputPort* port, const QString& array);
QList<QStringList> valuesOfCell(pqOutputPort* port, int process, int cell);
QList<QStringList> pointsOf(pqOutputPort* port);
QList<QStringList> rowsOf(vtkSMProxy* table);
///@}

} // namespace outcrop
