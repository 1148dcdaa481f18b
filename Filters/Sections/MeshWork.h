#pragma once

#include "Core/Sections/Shapes/Crossings.h"
#include "Core/Sections/Shapes/WellSections.h"
#include "Filters/Common/GeometryHash.h"
#include "Filters/Common/Reporting.h"
#include "Filters/Sections/LocatedMesh.h"

namespace outcrop::sections
{

struct CrossedWell
{
  wells::Well well;
  /// Of this process's cells.
  std::vector<Crossing> cells;
  /// Over all processes.
  double entry;
  double exit;
};

/// What a filter of a mesh and a section, or of a mesh and wells, works with. It lasts from one
/// run to the next, and so does the locator.
class MeshWork
{
public:
  Reporter reporter;
  /// Patterns with * and ?; none means all wells.
  std::vector<std::string> wellNames;

  /// These four are set for each run.
  MeshBlocks mesh;
  vtkDataObject* second = nullptr;
  vtkDataObject* output = nullptr;
  Progress progress;

  /// Under MPI, only the first process speaks.
  void warn(const std::string& message);

  /// Of all processes. Throws an Error if the mesh is empty.
  Box bounds() const;

  /// Throws an Error if it `needsVolume` and has none.
  const LocatedMesh& located(bool needsVolume = true);
  /// Changes when located() would.
  std::uint64_t geometry() const { return geometry_; }

  /// The chosen lines of the second input that have two distinct points. Warns of the others.
  std::vector<wells::Well> lines();

  /// Those of them that pass through the mesh. Warns of the others.
  std::vector<CrossedWell> crossedWells();
  std::vector<DrilledWell> drilledWells();

private:
  GeometryHash hash_;
  std::uint64_t geometry_ = 0;
  std::shared_ptr<const LocatedMesh> located_;
};

/// For a message: the first by name, and how many more there are.
std::string describe(const std::vector<wells::Well>& wells);
Box boundsOf(const std::vector<wells::Well>& wells);

} // namespace outcrop::sections
