#pragma once

#include "Readers/Reservoir/vtkOutcropReservoirAlgorithm.h"
#include "vtkOutcropReadersModule.h"

#include <string>

/// Reads a simulator's output, a deck, GRDECL or ROFF. The ports are the grid, the simulation's
/// wells and the faults.
class VTKOUTCROPREADERS_EXPORT vtkOutcropEclipseReader : public vtkOutcropReservoirAlgorithm
{
public:
  static vtkOutcropEclipseReader* New();
  vtkTypeMacro(vtkOutcropEclipseReader, vtkOutcropReservoirAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /// Any file of a case. The others are found beside it.
  void SetFileName(const char* name);
  const char* GetFileName() const { return this->FileName.c_str(); }
  ///@}

  int CanReadFile(const char* name);

  ///@{
  /// Files beside it, or empty: the results if this is a deck, and the summary.
  const char* GetResultsFile();
  const char* GetSummaryFile();
  ///@}

  void AddPropertyFile(const char* name);
  void RemoveAllPropertyFiles();

  vtkSetMacro(ApplyMapAxes, bool);
  vtkSetMacro(FlipX, bool);
  vtkSetMacro(FlipY, bool);
  vtkSetMacro(DepthPositive, bool);
  vtkSetMacro(IncludeInactiveCells, bool);
  vtkSetMacro(UseLocalGrids, bool);
  vtkSetMacro(FindFaults, bool);
  vtkSetMacro(IncludeNonNeighborConnections, bool);

  vtkOutcropEclipseReader(const vtkOutcropEclipseReader&) = delete;
  void operator=(const vtkOutcropEclipseReader&) = delete;

protected:
  vtkOutcropEclipseReader();
  ~vtkOutcropEclipseReader() override = default;

  std::unique_ptr<outcrop::reservoir::ReservoirModel> OpenModel(
    const outcrop::Progress& progress) override;
  bool HasSource() const override { return !this->FileName.empty(); }

private:
  std::string FileName;
  std::string FoundFile;
  std::vector<std::string> PropertyFiles;
};
