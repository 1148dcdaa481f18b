#pragma once

#include "Core/Reservoir/ReservoirModel.h"

#include <vtkSmartPointer.h>

#include <map>
#include <memory>
#include <string>
#include <vector>

class vtkCellArray;
class vtkDataArray;
class vtkDataArraySelection;
class vtkPoints;
class vtkPolyData;
class vtkUnsignedCharArray;
class vtkUnstructuredGrid;

namespace outcrop
{

/// A reservoir model as VTK data. It holds on to exactly what the latest grid used, so the next one
/// shares its points, cells and static arrays, and memory does not grow with the steps visited.
class ReservoirData
{
public:
  explicit ReservoirData(std::unique_ptr<ReservoirModel> model);
  ~ReservoirData();

  const ReservoirContents& contents() const { return model_->contents(); }

  void fillGrid(vtkUnstructuredGrid& grid, std::size_t step, vtkDataArraySelection& selection,
    const Progress& progress);
  void fillWells(vtkPolyData& wells, std::size_t step) const;

private:
  void buildMesh(const Progress& progress);
  void loadArrays(std::size_t step, vtkDataArraySelection& selection, const Progress& progress);

  std::unique_ptr<ReservoirModel> model_;
  vtkSmartPointer<vtkPoints> points_;
  vtkSmartPointer<vtkCellArray> cells_;
  vtkSmartPointer<vtkUnsignedCharArray> cellTypes_;
  std::vector<vtkSmartPointer<vtkDataArray>> indices_;
  std::map<std::string, vtkSmartPointer<vtkDataArray>> arrays_;
  std::size_t loadedStep_ = 0;
};

} // namespace outcrop
