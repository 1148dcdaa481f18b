#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <string>

/// Reads an Irap or ZMAP+ surface as polygons, with z as minus the depth.
class VTKOUTCROPREADERS_EXPORT vtkOutcropHorizonReader : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropHorizonReader* New();
  vtkTypeMacro(vtkOutcropHorizonReader, vtkPolyDataAlgorithm);

  vtkSetStdStringFromCharMacro(FileName);

protected:
  vtkOutcropHorizonReader() { this->SetNumberOfInputPorts(0); }

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string FileName;
};
