#pragma once

#include "Core/Reservoir/Grid/CellChoice.h"

#include <memory>

namespace outcrop::reservoir
{

struct CellArray
{
  std::string name;
  CellValues values;
  int components = 1;
};

constexpr const char* bulkVolumeName = "BULKVOL";

/// The model's arrays, the cells' volumes, and a vector such as FLROIL for each set of flows such
/// as FLROILI+, FLROILJ+ and FLROILK+.
std::vector<CellArrayInfo> arraysWithVectors(const ReservoirContents& contents);

/// The grids of a model as one mesh, with arrays to match. It refers to the model.
class ReservoirAssembly
{
public:
  ReservoirAssembly(
    const ReservoirModel& model, const AssemblyOptions& options, const Progress& progress);

  const ReservoirModel& model() const { return model_; }
  const AssemblyOptions& options() const { return options_; }
  const std::vector<GridPart>& parts() const { return parts_; }
  const std::shared_ptr<CornerPointMesh>& mesh() const { return mesh_; }
  std::size_t cellCount() const { return mesh_->corners.size() / 8; }

  /// From the model's coordinates, with z as minus the depth, to the mesh's.
  Vec3 placed(Vec3 point) const;

  /// I, J and K; Grid if the model has local grids; Active if inactive cells are included; BULKVOL
  /// if it has radial cells, whose volumes the mesh does not give.
  std::vector<CellArray> indexArrays() const;
  /// 1 for each cell that another piece owns.
  Buffer<std::uint8_t> ghosts() const;

  /// The number that each cell would have if there were only one piece.
  Buffer<std::int32_t> wholeNumbers() const;

  /// One of arraysWithVectors(), or nothing if the step lacks it. A grid that lacks it gets NaN.
  std::optional<CellArray> array(
    const std::string& name, std::size_t step, const Progress& progress) const;

  /// Of all pieces.
  std::vector<wells::Well> wells(std::size_t step) const;

private:
  /// `value(part, i, j, k)` over all cells.
  template <typename T, typename Value>
  Buffer<T> tabulate(const Value& value) const;
  Buffer<float> bulkVolumes(const Progress& progress) const;
  std::optional<CellValues> scalars(
    const std::string& name, std::size_t step, const Progress& progress) const;
  std::optional<CellArray> flowVectors(
    const std::string& name, std::size_t step, const Progress& progress) const;

  const ReservoirModel& model_;
  AssemblyOptions options_;
  MapAxes axes_;
  std::vector<GridPart> parts_;
  std::shared_ptr<CornerPointMesh> mesh_;
};

} // namespace outcrop::reservoir
