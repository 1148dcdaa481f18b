#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkDataSetAlgorithm.h>

#include <memory>
#include <string>
#include <vector>

/// Adds to a reservoir's cells the statistics of some arrays over many runs, on the input's date.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropEnsembleStatistics : public vtkDataSetAlgorithm
{
public:
  static vtkOutcropEnsembleStatistics* New();
  vtkTypeMacro(vtkOutcropEnsembleStatistics, vtkDataSetAlgorithm);

  /// Any file of a run, or a pattern with * and ?.
  void AddCase(const char* pattern);
  void RemoveAllCases();

  void AddArray(const char* name);
  void RemoveAllArrays();

protected:
  vtkOutcropEnsembleStatistics();
  ~vtkOutcropEnsembleStatistics() override;

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::vector<std::string> Cases;
  std::vector<std::string> Arrays;

  struct State;
  std::unique_ptr<State> Kept;
};
