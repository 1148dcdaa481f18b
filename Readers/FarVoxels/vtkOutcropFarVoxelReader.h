#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <memory>
#include <string>

/// Reads the hierarchy of a .farvox file. Filters/FarVoxels/PartBoxes.h describes the output.
class VTKOUTCROPREADERS_EXPORT vtkOutcropFarVoxelReader : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropFarVoxelReader* New();
  vtkTypeMacro(vtkOutcropFarVoxelReader, vtkPolyDataAlgorithm);

  vtkSetStdStringFromCharMacro(FileName);

  /// What `outcrop-farvox info` prints.
  const char* GetSummary();

  vtkOutcropFarVoxelReader(const vtkOutcropFarVoxelReader&) = delete;
  void operator=(const vtkOutcropFarVoxelReader&) = delete;

protected:
  vtkOutcropFarVoxelReader();
  ~vtkOutcropFarVoxelReader() override;

  int RequestInformation(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  std::string FileName;

  struct State;
  std::unique_ptr<State> Opened;
};
