#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkUnstructuredGridAlgorithm.h>

#include <memory>
#include <string>

namespace outcrop
{
class Reporter;
// VTK's wrapper cannot read the two namespaces on one line.
namespace reservoir
{
class CellTester;
}
} // namespace outcrop

/// The cells that meet a condition, whole.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropReservoirFilter : public vtkUnstructuredGridAlgorithm
{
public:
  static vtkOutcropReservoirFilter* New();
  vtkTypeMacro(vtkOutcropReservoirFilter, vtkUnstructuredGridAlgorithm);

  /// Such as `SOIL > 0.4 and FIPNUM in (1, 3)`.
  vtkSetStdStringFromCharMacro(Condition);
  /// Wells, polygons and horizons that it names.
  void SetShapesConnection(vtkAlgorithmOutput* shapes) { this->SetInputConnection(1, shapes); }

protected:
  vtkOutcropReservoirFilter();
  ~vtkOutcropReservoirFilter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string Condition;
  std::unique_ptr<outcrop::Reporter> Reporter;
  std::unique_ptr<outcrop::reservoir::CellTester> Tester;
};
