#pragma once

#include "Core/Reservoir/Skin/HexCells.h"
#include "Filters/Common/MeshBlocks.h"

#include <vtkDataArray.h>

namespace outcrop::reservoir
{

/// The names of the cell arrays that hold I, J and K.
using IndexNames = std::array<std::string, 3>;

/// An input's hexahedra with their I, J and K. These come from the named cell arrays, or else from
/// the extent of structured data. Each block, and each value of a cell array Grid, is a grid of its
/// own.
class ReservoirCells : public HexCells
{
public:
  /// Throws an Error that says what is missing. The blocks must outlive this.
  ReservoirCells(const MeshBlocks& input, const IndexNames& names, bool placesGhosts = false);

  std::size_t count() const override { return cellCount_; }
  void places(std::size_t begin, std::size_t end, CellPlace* result) const override;
  std::array<std::uint32_t, 8> corners(std::uint32_t cell) const override;
  Vec3 point(std::uint32_t id) const override;
  void prefetchPoints(const std::array<std::uint32_t, 8>* cells, int count) const override;
  bool hasGhosts() const override;
  bool isGhost(std::uint32_t cell) const override;

private:
  struct Block : MeshBlock
  {
    /// I, J, K and Grid.
    std::array<vtkDataArray*, 4> arrays{};
    /// Of structured data: its cells along each axis, and the I, J and K of the first.
    Vec3i size{};
    Vec3i firstIndex{};
    /// Where cells are listed. Each array is there in one of two types.
    const unsigned char* types = nullptr;
    bool isListed = false;
    const vtkTypeInt32* offsets32 = nullptr;
    const vtkTypeInt32* ids32 = nullptr;
    const vtkTypeInt64* offsets64 = nullptr;
    const vtkTypeInt64* ids64 = nullptr;
    const double* doubles = nullptr;
    const float* floats = nullptr;
    const unsigned char* flags = nullptr;
    /// What the types, offsets and ids point into.
    std::vector<vtkSmartPointer<vtkDataArray>> held{};
  };

  static Block describe(const MeshBlock& input, const IndexNames& names);
  const Block& blockOf(std::size_t number, std::size_t MeshBlock::*first) const;
  void readPlaces(const Block& block, vtkIdType begin, vtkIdType end, CellPlace* result) const;

  std::vector<Block> blocks_;
  std::size_t cellCount_;
  bool placesGhosts_;
};

/// The arrays that ReservoirCells would read places from; null for each that a block lacks.
std::vector<vtkDataArray*> indexArrays(vtkDataSet& data, const IndexNames& names);
std::vector<vtkDataArray*> indexArrays(const MeshBlocks& input, const IndexNames& names);

} // namespace outcrop::reservoir
