#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <string>

/// Reads RMS's polygons as lines, with z as minus the depth.
class VTKOUTCROPREADERS_EXPORT vtkOutcropPolygonReader : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropPolygonReader* New();
  vtkTypeMacro(vtkOutcropPolygonReader, vtkPolyDataAlgorithm);

  vtkSetStdStringFromCharMacro(FileName);

protected:
  vtkOutcropPolygonReader() { this->SetNumberOfInputPorts(0); }

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string FileName;
};
