#include "Representations/Charts/vtkOutcropWellLogChartHelper.h"

#include <vtkObjectFactory.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>

vtkStandardNewMacro(vtkOutcropWellLogChartHelper);

void vtkOutcropWellLogChartHelper::PostInitializeProxy(
  vtkSMProxy* chart, vtkPVXMLElement* /*hint*/, vtkMTimeType /*since*/)
{
  vtkSMPropertyHelper(chart, "XArrayName").Set("MD");
  vtkSMPropertyHelper(chart, "UseIndexForXAxis").Set(0);
  vtkSMPropertyHelper series(chart, "SeriesVisibility");
  for (const char* place : { "WellName", "MD", "EntryMD", "ExitMD", "Length", "X", "Y", "Depth",
         "EntryDepth", "ExitDepth", "CellId", "BlockId", "I", "J", "K" })
  {
    series.SetStatus(place, "0");
  }
}
