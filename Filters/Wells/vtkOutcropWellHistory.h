#pragma once

#include "Filters/Sections/vtkOutcropMeshFilter.h"

/// The cells along wells at all time steps: time runs along x, and z is minus the measured depth.
/// A section shows one time step, so this is a surface with cell arrays of its own.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropWellHistory : public vtkOutcropMeshFilter
{
public:
  static vtkOutcropWellHistory* New();
  vtkTypeMacro(vtkOutcropWellHistory, vtkOutcropMeshFilter);

  /// Of the time axis; 0 takes it from the length of the wells.
  vtkSetClampMacro(Width, double, 0, 1e30);

protected:
  vtkOutcropWellHistory();
  ~vtkOutcropWellHistory() override;

  void Execute(outcrop::sections::MeshWork& work) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  double Width = 0;

  struct State;
  std::unique_ptr<State> Kept;
};
