#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkDataObjectAlgorithm.h>

#include <memory>

namespace outcrop
{
class Reporter;
}

/// Collapses or flips the edges between selected points, or between selected cells.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropEditEdges : public vtkDataObjectAlgorithm
{
public:
  static vtkOutcropEditEdges* New();
  vtkTypeMacro(vtkOutcropEditEdges, vtkDataObjectAlgorithm);

  void SetSelectionConnection(vtkAlgorithmOutput* selection)
  {
    this->SetInputConnection(1, selection);
  }

  ///@{
  /// As in outcrop::EdgeEdits.
  vtkSetClampMacro(Operation, int, 0, 1);
  vtkSetClampMacro(Place, double, 0, 1);
  ///@}

  vtkOutcropEditEdges(const vtkOutcropEditEdges&) = delete;
  void operator=(const vtkOutcropEditEdges&) = delete;

protected:
  vtkOutcropEditEdges();
  ~vtkOutcropEditEdges() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestDataObject(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  int Operation = 0;
  double Place = 0.5;
  std::unique_ptr<outcrop::Reporter> Messages;
};
