#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkTableAlgorithm.h>

#include <memory>
#include <string>

/// A table of a reservoir's bulk, pore and fluid volumes, with a row for each region.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropRegionVolumes : public vtkTableAlgorithm
{
public:
  static vtkOutcropRegionVolumes* New();
  vtkTypeMacro(vtkOutcropRegionVolumes, vtkTableAlgorithm);

  /// A cell array of whole numbers. With "None" there is one row.
  vtkSetStdStringFromCharMacro(Regions);
  /// Gives those rows for each time step in turn.
  vtkSetMacro(AllSteps, bool);

protected:
  vtkOutcropRegionVolumes();
  ~vtkOutcropRegionVolumes() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string Regions;
  bool AllSteps = false;

  struct State;
  std::unique_ptr<State> Kept;
};
