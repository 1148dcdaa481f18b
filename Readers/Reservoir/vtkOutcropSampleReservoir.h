#pragma once

#include "Readers/Reservoir/vtkOutcropReservoirAlgorithm.h"
#include "vtkOutcropReadersModule.h"

/// An invented oil field at any resolution: its grid on port 0 and its wells on port 1.
class VTKOUTCROPREADERS_EXPORT vtkOutcropSampleReservoir : public vtkOutcropReservoirAlgorithm
{
public:
  static vtkOutcropSampleReservoir* New();
  vtkTypeMacro(vtkOutcropSampleReservoir, vtkOutcropReservoirAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /// The number of cells along I, J and K, active or not.
  void SetDimensions(int ni, int nj, int nk);
  vtkGetVector3Macro(Dimensions, int);
  ///@}

  vtkOutcropSampleReservoir(const vtkOutcropSampleReservoir&) = delete;
  void operator=(const vtkOutcropSampleReservoir&) = delete;

protected:
  vtkOutcropSampleReservoir() = default;
  ~vtkOutcropSampleReservoir() override = default;

  std::unique_ptr<outcrop::reservoir::ReservoirModel> OpenModel(
    const outcrop::Progress& progress) override;

private:
  int Dimensions[3] = { 96, 64, 30 };
};
