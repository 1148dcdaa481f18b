#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <memory>
#include <string>

/// A reservoir from above: flat polygons with a cell array that is named after the quantity.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropReservoirMap : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropReservoirMap* New();
  vtkTypeMacro(vtkOutcropReservoirMap, vtkPolyDataAlgorithm);

  /// Such as "Oil Column", or "Mean" of the array.
  vtkSetStdStringFromCharMacro(Quantity);
  vtkSetStdStringFromCharMacro(Array);
  /// An array for the mean, or "None" for the cells' volumes.
  vtkSetStdStringFromCharMacro(Weights);
  /// The side of a raster's squares, or 0 for the grid's columns.
  vtkSetMacro(Spacing, double);

protected:
  vtkOutcropReservoirMap();
  ~vtkOutcropReservoirMap() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string Quantity = "Oil Column";
  std::string Array = "None";
  std::string Weights = "None";
  double Spacing = 0;

  struct State;
  std::unique_ptr<State> Kept;
};
