#pragma once

#include "Filters/Progressive/vtkOutcropDetailAlgorithm.h"
#include "vtkOutcropReadersModule.h"

/// Reads one level of a .pmesh file, or of a pair of .off and .opl files.
class VTKOUTCROPREADERS_EXPORT vtkOutcropProgressiveMeshReader : public vtkOutcropDetailAlgorithm
{
public:
  static vtkOutcropProgressiveMeshReader* New();
  vtkTypeMacro(vtkOutcropProgressiveMeshReader, vtkOutcropDetailAlgorithm);

  vtkSetStdStringFromCharMacro(FileName);

  /// An .off file needs an .opl file beside it.
  static int CanReadFile(const char* path);

  /// Has the next update look at the file again, which may have grown.
  void Refresh();

  /// How far into a .pmesh file it has come.
  double GetBytesRead();

protected:
  vtkOutcropProgressiveMeshReader();
  ~vtkOutcropProgressiveMeshReader() override;

  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  std::string FileName;

  struct State;
  std::unique_ptr<State> Opened;
};
