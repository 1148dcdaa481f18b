#pragma once

#include "Representations/Common/Coloring.h"

#include <vtkPolyDataAlgorithm.h>

#include <functional>

namespace outcrop
{

/// A mapper's input. Only an exporter of scenes updates that, so it costs nothing until then.
class ExportSource : public vtkPolyDataAlgorithm
{
public:
  static ExportSource* New();
  vtkTypeMacro(ExportSource, vtkPolyDataAlgorithm);

  /// What it throws becomes a warning.
  std::function<void(vtkPolyData&)> Fill;

protected:
  ExportSource() { this->SetNumberOfInputPorts(0); }

  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
};

/// The outer faces of some cells, or of all if `cells` is null, each with points of its own. Those
/// have the colours, which is what most formats can hold. `colorsOf` gives them for cells or
/// points.
void fillExportedSurface(vtkPolyData& surface, const MeshBlocks& input,
  const Buffer<std::uint32_t>* cells, bool isOnPoints,
  const std::function<Buffer<Rgba>(const Buffer<std::uint32_t>&)>& colorsOf);

} // namespace outcrop
