#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkTableAlgorithm.h>

#include <string>
#include <vector>

/// Reads a simulator's RFT file as a table with a row for each connection of each test.
class VTKOUTCROPREADERS_EXPORT vtkOutcropRftReader : public vtkTableAlgorithm
{
public:
  static vtkOutcropRftReader* New();
  vtkTypeMacro(vtkOutcropRftReader, vtkTableAlgorithm);

  vtkSetStdStringFromCharMacro(FileName);
  /// Patterns with * and ?. Without any, all wells are read.
  void AddWellName(const char* pattern);
  void RemoveAllWellNames();

protected:
  vtkOutcropRftReader() { this->SetNumberOfInputPorts(0); }

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string FileName;
  std::vector<std::string> WellNames;
};
