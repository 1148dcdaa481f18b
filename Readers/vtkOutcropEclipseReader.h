#pragma once

#include "vtkOutcropReadersModule.h"
#include "vtkOutcropReservoirAlgorithm.h"

#include <string>

/// Reads a binary EGRID file with its INIT and UNRST files. The grid is on port 0. Ports 1 and 2,
/// Wells and Faults, are empty polydata.
class VTKOUTCROPREADERS_EXPORT vtkOutcropEclipseReader : public vtkOutcropReservoirAlgorithm
{
public:
  static vtkOutcropEclipseReader* New();
  vtkTypeMacro(vtkOutcropEclipseReader, vtkOutcropReservoirAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /// The EGRID file. The others are found beside it.
  void SetFileName(const char* name);
  const char* GetFileName() const { return this->FileName.c_str(); }
  ///@}

  vtkOutcropEclipseReader(const vtkOutcropEclipseReader&) = delete;
  void operator=(const vtkOutcropEclipseReader&) = delete;

protected:
  vtkOutcropEclipseReader();
  ~vtkOutcropEclipseReader() override = default;

  std::unique_ptr<outcrop::ReservoirModel> OpenModel(const outcrop::Progress& progress) override;

private:
  std::string FileName;
};
