#pragma once

#include "Core/Reservoir/Grid/GridHosts.h"
#include "Core/Reservoir/Grid/ReservoirAssembly.h"

#include <vtkSmartPointer.h>

#include <map>
#include <memory>
#include <string>
#include <vector>

class vtkDataArray;
class vtkDataArraySelection;
class vtkPolyData;
class vtkUnstructuredGrid;

namespace outcrop::reservoir
{

/// A reservoir model as VTK data. It holds on to exactly what the latest grid used, so the next one
/// shares its points, cells and static arrays, and memory does not grow with the steps visited.
class ReservoirData
{
public:
  explicit ReservoirData(std::unique_ptr<ReservoirModel> model);
  ~ReservoirData();

  const ReservoirModel& model() const { return *model_; }
  const ReservoirContents& contents() const { return model_->contents(); }
  std::vector<std::string> checkFiles() const { return model_->checkFiles(); }
  const std::vector<CellArrayInfo>& arrays() const { return offered_; }

  void fillGrid(vtkUnstructuredGrid& grid, std::size_t step, vtkDataArraySelection& selection,
    const AssemblyOptions& options, const Progress& progress);

  ///@{
  /// To go with the latest grid.
  void fillWells(vtkPolyData& wells, bool withLaterOnes);
  void fillFaults(vtkPolyData& faults, bool withLinks, std::vector<std::string>& warnings,
    const Progress& progress);
  ///@}

private:
  void buildMesh(const AssemblyOptions& options, const Progress& progress);
  void loadArrays(std::size_t step, vtkDataArraySelection& selection, const Progress& progress);
  void describe(vtkUnstructuredGrid& grid, std::size_t step) const;

  std::unique_ptr<ReservoirModel> model_;
  std::vector<CellArrayInfo> offered_;
  FluidTables fluids_;
  GridHosts hosts_;
  std::vector<wells::Well> wells_;
  std::optional<std::vector<wells::Well>> allWells_;
  std::unique_ptr<ReservoirAssembly> assembly_;
  /// The points, the cells, and the arrays that are always there.
  vtkSmartPointer<vtkUnstructuredGrid> mesh_;
  std::map<std::string, vtkSmartPointer<vtkDataArray>> arrays_;
  std::size_t loadedStep_ = 0;
  vtkSmartPointer<vtkPolyData> faults_;
  bool faultsHaveLinks_ = false;
};

} // namespace outcrop::reservoir
