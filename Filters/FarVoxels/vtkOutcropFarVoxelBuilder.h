#pragma once

#include "vtkOutcropFiltersModule.h"

#include <vtkPolyDataAlgorithm.h>

#include <memory>
#include <string>

/// Builds a Far Voxels file from the surfaces of any data. As a filter it keeps a file that was
/// built from the same input, and its output is that of the reader.
class VTKOUTCROPFILTERS_EXPORT vtkOutcropFarVoxelBuilder : public vtkPolyDataAlgorithm
{
public:
  static vtkOutcropFarVoxelBuilder* New();
  vtkTypeMacro(vtkOutcropFarVoxelBuilder, vtkPolyDataAlgorithm);

  /// Without one, the filter uses a temporary file.
  vtkSetStdStringFromCharMacro(FileName);
  ///@{
  /// An empty name has the array chosen automatically. The array to process is the kept scalar.
  vtkSetStdStringFromCharMacro(ColorArray);
  vtkSetStdStringFromCharMacro(PartArray);
  ///@}
  vtkSetMacro(DropHiddenVoxels, bool);

  /// As a writer: always builds, and has no output.
  void Write();

  /// Of the voxels, from 0 to 1.
  vtkGetMacro(DroppedShare, double);
  /// How often a file has been built, and not kept.
  vtkGetMacro(Builds, int);

  vtkOutcropFarVoxelBuilder(const vtkOutcropFarVoxelBuilder&) = delete;
  void operator=(const vtkOutcropFarVoxelBuilder&) = delete;

protected:
  vtkOutcropFarVoxelBuilder();
  ~vtkOutcropFarVoxelBuilder() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  std::string FileName;
  std::string ColorArray;
  std::string PartArray;
  bool DropHiddenVoxels = true;
  double DroppedShare = 0;
  int Builds = 0;

  class Work;
  std::unique_ptr<Work> State;
};
