#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkUnstructuredGridAlgorithm.h>

#include <memory>
#include <string>

namespace outcrop
{
class Reporter;
}

/// The cells that meet a condition, whole.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropReservoirFilter : public vtkUnstructuredGridAlgorithm
{
public:
  static vtkOutcropReservoirFilter* New();
  vtkTypeMacro(vtkOutcropReservoirFilter, vtkUnstructuredGridAlgorithm);

  /// Such as `SOIL > 0.4 and FIPNUM in (1, 3)`.
  vtkSetStdStringFromCharMacro(Condition);

protected:
  vtkOutcropReservoirFilter();
  ~vtkOutcropReservoirFilter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string Condition;
  std::unique_ptr<outcrop::Reporter> Reporter;
};
