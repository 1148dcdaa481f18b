#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkDataSetAlgorithm.h>

#include <memory>

/// A reservoir with its values less those of one of its steps, or of another run on the same date.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropCaseDifference : public vtkDataSetAlgorithm
{
public:
  static vtkOutcropCaseDifference* New();
  vtkTypeMacro(vtkOutcropCaseDifference, vtkDataSetAlgorithm);

  /// The other run. Without one, the input is its own base.
  void SetBaseConnection(vtkAlgorithmOutput* base) { this->SetInputConnection(1, base); }
  /// A step of the base, from 0. With -1 it is that of the input's date, or the input's own first.
  vtkSetMacro(BaseStep, int);

protected:
  vtkOutcropCaseDifference();
  ~vtkOutcropCaseDifference() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  int BaseStep = -1;

  struct State;
  std::unique_ptr<State> Kept;
};
