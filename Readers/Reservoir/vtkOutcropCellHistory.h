#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkTableAlgorithm.h>

#include <string>
#include <vector>

/// One cell's values at all steps of the case that its input comes from. Only those are read.
class VTKOUTCROPREADERS_EXPORT vtkOutcropCellHistory : public vtkTableAlgorithm
{
public:
  static vtkOutcropCellHistory* New();
  vtkTypeMacro(vtkOutcropCellHistory, vtkTableAlgorithm);

  /// I, J and K, from 1.
  vtkSetVector3Macro(Cell, int);
  vtkSetMacro(Grid, int);
  /// Without any, it takes all that change.
  void AddArray(const char* name);
  void RemoveAllArrays();

protected:
  vtkOutcropCellHistory() = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  int Cell[3]{ 1, 1, 1 };
  int Grid = 0;
  std::vector<std::string> Arrays;
};
