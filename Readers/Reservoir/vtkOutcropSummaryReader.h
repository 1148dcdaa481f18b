#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkTableAlgorithm.h>

#include <memory>
#include <string>
#include <vector>

namespace outcrop
{
class Reporter;
}

/// Reads a simulator's summary vectors as a table with a row for each step. It keeps nothing, so
/// each update has all that a running job has written.
class VTKOUTCROPREADERS_EXPORT vtkOutcropSummaryReader : public vtkTableAlgorithm
{
public:
  static vtkOutcropSummaryReader* New();
  vtkTypeMacro(vtkOutcropSummaryReader, vtkTableAlgorithm);

  vtkSetStdStringFromCharMacro(FileName);

  /// Patterns with * and ?. Without any, all vectors are read.
  void AddVector(const char* pattern);
  void RemoveAllVectors();

protected:
  vtkOutcropSummaryReader();
  ~vtkOutcropSummaryReader() override;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string FileName;
  std::vector<std::string> Patterns;
  std::unique_ptr<outcrop::Reporter> Reporter;
};
