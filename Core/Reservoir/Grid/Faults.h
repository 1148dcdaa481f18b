#pragma once

#include "Core/Reservoir/Grid/ReservoirAssembly.h"

namespace outcrop::reservoir
{

/// A fault's face of a cell, or the start of a non-neighbour connection.
struct FaultCell
{
  /// From 1.
  Vec3i index;
  std::int32_t grid;
  /// In the assembly's mesh; -1 for a connection.
  std::int32_t cell;
  /// 0 to 5 for I-, I+, J-, J+, K- and K+; -1 for a connection.
  std::int32_t face;
  /// 0 without a name, or else 1 more than the index into the names.
  std::int32_t fault;
  /// The mean difference in depth between the face's corners and the neighbour's.
  float offset;
};

struct Faults
{
  std::vector<std::string> names;
  Buffer<double> coordinates;
  /// Two points for each connection, and four for each face.
  Buffer<std::int32_t> lines;
  Buffer<std::int32_t> faces;
  /// The connections, then the faces.
  std::vector<FaultCell> cells;
};

/// One face for each two neighbours along I or J whose corners differ in depth, and for each that a
/// record names. `links` become lines between the centres of their cells.
Faults findFaults(const ReservoirAssembly& assembly, const std::vector<FaultRecord>& records,
  const std::vector<CellLink>& links, const Progress& progress);

} // namespace outcrop::reservoir
