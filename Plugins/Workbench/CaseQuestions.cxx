#include "CaseQuestions.h"

#include <pqAnimationScene.h>
#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkDataObject.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkPVDataSetAttributesInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>

#include <array>
#include <functional>

namespace outcrop
{
namespace
{

QStringList answerOf(vtkSMProxy* source, int port, const std::function<void(vtkSMProxy*)>& ask)
{
  BEGIN_UNDO_EXCLUDE();
  auto query =
    vtk::TakeSmartPointer(source->GetSessionProxyManager()->NewProxy("misc", "OutcropDataQuery"));
  query->PrototypeOn();
  query->UpdateVTKObjects();
  vtkSMPropertyHelper(query, "Source").Set(source);
  vtkSMPropertyHelper(query, "Port").Set(port);
  query->UpdateVTKObjects();
  ask(query);
  query->UpdateVTKObjects();
  query->UpdatePropertyInformation();
  QStringList lines =
    QString::fromUtf8(vtkSMPropertyHelper(query, "Answer").GetAsString()).split('\n');
  lines.removeLast();
  query = nullptr;
  END_UNDO_EXCLUDE();
  return lines;
}

QList<QStringList> withFields(const QStringList& lines)
{
  QList<QStringList> rows;
  for (const QString& line : lines)
  {
    rows.append(line.split('\t'));
  }
  return rows;
}

} // namespace

bool isCase(pqPipelineSource* source)
{
  const QString kind = source ? source->getProxy()->GetXMLName() : "";
  return kind == "EclipseReader" || kind == "SampleReservoir";
}

pqPipelineSource* caseOf(pqPipelineSource* source)
{
  while (source && !isCase(source))
  {
    pqOutputPort* input = inputOf(source->getProxy());
    source = input ? input->getSource() : nullptr;
  }
  return source;
}

QList<pqPipelineSource*> sourcesOfKind(std::initializer_list<const char*> kinds)
{
  QList<pqPipelineSource*> found;
  for (pqPipelineSource* source :
    pqApplicationCore::instance()->getServerManagerModel()->findItems<pqPipelineSource*>())
  {
    if (std::count(kinds.begin(), kinds.end(), QString(source->getProxy()->GetXMLName())) > 0 &&
      source->modifiedState() != pqProxy::UNINITIALIZED)
    {
      found.append(source);
    }
  }
  return found;
}

pqAnimationScene* sceneOf(pqServer* server)
{
  return pqApplicationCore::instance()
    ->getServerManagerModel()
    ->findItems<pqAnimationScene*>(server)
    .value(0);
}

QList<pqOutputPort*> portsShownIn(pqView* view)
{
  QList<pqOutputPort*> ports;
  for (pqRepresentation* any : view->getRepresentations())
  {
    if (auto* shown = qobject_cast<pqDataRepresentation*>(any);
        shown && shown->isVisible() && shown->getOutputPortFromInput())
    {
      ports.append(shown->getOutputPortFromInput());
    }
  }
  return ports;
}

pqOutputPort* inputOf(vtkSMProxy* proxy, const char* property)
{
  if (!proxy->GetProperty(property))
  {
    return nullptr;
  }
  const vtkSMPropertyHelper input(proxy, property);
  auto* source = input.GetNumberOfElements() > 0
    ? pqApplicationCore::instance()->getServerManagerModel()->findItem<pqPipelineSource*>(
        input.GetAsProxy())
    : nullptr;
  return source ? source->getOutputPort(static_cast<int>(input.GetOutputPort())) : nullptr;
}

bool isDifference(pqOutputPort* port)
{
  for (; port; port = inputOf(port->getSourceProxy()))
  {
    if (port->getSourceProxy()->GetXMLName() == QString("CaseDifference"))
    {
      return true;
    }
  }
  return false;
}

QString colorArrayOf(pqDataRepresentation* shown)
{
  return QString::fromUtf8(
    vtkSMPropertyHelper(shown->getProxy(), "ColorArrayName").GetInputArrayNameToProcess());
}

vtkPVArrayInformation* cellArrayOf(pqOutputPort* port, const QString& name)
{
  return port ? port->getDataInformation()->GetArrayInformation(
                  name.toUtf8().constData(), vtkDataObject::CELL)
              : nullptr;
}

QStringList cellArraysOf(pqOutputPort* port)
{
  QStringList names;
  vtkPVDataSetAttributesInformation* cells =
    port ? port->getDataInformation()->GetCellDataInformation() : nullptr;
  for (int index = 0; cells && index < cells->GetNumberOfArrays(); ++index)
  {
    if (vtkPVArrayInformation* array = cells->GetArrayInformation(index);
        array->GetNumberOfComponents() == 1 && array->GetDataType() != VTK_STRING)
    {
      names.append(QString::fromUtf8(array->GetName()));
    }
  }
  return names;
}

bool holdsWholeNumbers(vtkPVArrayInformation& array)
{
  return array.GetDataType() != VTK_FLOAT && array.GetDataType() != VTK_DOUBLE;
}

QStringList valuesOf(pqOutputPort* port, const QString& array)
{
  return answerOf(port->getSourceProxy(), port->getPortNumber(),
    [&](vtkSMProxy* query)
    { vtkSMPropertyHelper(query, "AskValues").Set(array.toUtf8().constData()); });
}

QList<QStringList> valuesOfCell(pqOutputPort* port, int process, int cell)
{
  return withFields(answerOf(port->getSourceProxy(), port->getPortNumber(),
    [&](vtkSMProxy* query) {
      vtkSMPropertyHelper(query, "AskCell").Set(std::array{ process, cell }.data(), 2);
    }));
}

QList<QStringList> pointsOf(pqOutputPort* port)
{
  return withFields(answerOf(port->getSourceProxy(), port->getPortNumber(),
    [](vtkSMProxy* query) { query->InvokeCommand("AskPoints"); }));
}

QList<QStringList> rowsOf(vtkSMProxy* table)
{
  return withFields(
    answerOf(table, 0, [](vtkSMProxy* query) { query->InvokeCommand("AskTable"); }));
}

} // namespace outcrop
