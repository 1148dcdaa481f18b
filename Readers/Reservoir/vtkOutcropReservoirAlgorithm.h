#pragma once

#include "vtkOutcropReadersModule.h"

#include <vtkNew.h>
#include <vtkUnstructuredGridAlgorithm.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

class vtkDataArraySelection;

namespace outcrop
{
class Progress;
class Reporter;
namespace reservoir
{
class ReservoirData;
class ReservoirModel;
} // namespace reservoir
} // namespace outcrop

/// Puts a reservoir model into the pipeline: the grid on port 0, wells on port 1, faults on port
/// 2 if there is one, time steps, the choice of arrays, progress and errors. A subclass only says
/// which model.
///
/// The points and cells are the same objects at every time step. Pieces are slabs along J, and
/// the first has the wells. After an error the outputs are empty and the error code is set.
class VTKOUTCROPREADERS_EXPORT vtkOutcropReservoirAlgorithm : public vtkUnstructuredGridAlgorithm
{
public:
  vtkTypeMacro(vtkOutcropReservoirAlgorithm, vtkUnstructuredGridAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /// The cell arrays to load. An array is on until it is turned off, but for BULKVOL.
  vtkDataArraySelection* GetCellDataArraySelection();

  /// Adds the wells of other steps, with 0 in a cell array WellDrilled.
  vtkSetMacro(IncludeLaterWells, bool);

#ifndef __VTK_WRAP__
  /// Null until the model is open.
  const outcrop::reservoir::ReservoirData* GetData() const;
#endif

  vtkOutcropReservoirAlgorithm(const vtkOutcropReservoirAlgorithm&) = delete;
  void operator=(const vtkOutcropReservoirAlgorithm&) = delete;

protected:
  vtkOutcropReservoirAlgorithm();
  ~vtkOutcropReservoirAlgorithm() override;

  /// Throws what the user should be told.
  virtual std::unique_ptr<outcrop::reservoir::ReservoirModel> OpenModel(
    const outcrop::Progress& progress) = 0;

  /// False while OpenModel has nothing to try.
  virtual bool HasSource() const
  {
    return true;
  }

  /// Call this when OpenModel would give another model.
  void DiscardModel();

  bool ApplyMapAxes = true;
  bool FlipX = false;
  bool FlipY = false;
  bool DepthPositive = false;
  bool IncludeInactiveCells = false;
  bool UseLocalGrids = true;
  bool FindFaults = true;
  bool IncludeNonNeighborConnections = false;

  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  void Open(const outcrop::Progress& progress);
  void Warn(const std::vector<std::string>& warnings);

  /// Runs `work`, and turns whatever it throws into one message.
  void Guard(const std::function<void(const outcrop::Progress&)>& work);

  vtkNew<vtkDataArraySelection> CellDataArraySelection;
  unsigned long SelectionObserver = 0;
  /// The most that were ever asked for, since a change would build the mesh again.
  int GhostRows = 0;
  bool IncludeLaterWells = false;
  bool HasOpened = false;
  std::unique_ptr<outcrop::reservoir::ReservoirData> Data;
  std::unique_ptr<outcrop::Reporter> Reporter;
};
