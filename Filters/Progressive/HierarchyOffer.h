#pragma once

#include "Core/Progressive/Simplify/StoredMesh.h"
#include "Filters/Progressive/SoupConversion.h"

namespace outcrop::progressive
{

/// The progressive mesh behind the output of a filter or a reader. A pipeline carries only the one
/// level, so a writer or a representation gets the rest from this, and need not simplify again.
class HierarchyOffer
{
public:
  virtual ~HierarchyOffer() = default;

  /// All levels, with their arrays.
  virtual StoredMesh whole(const Progress& progress) const = 0;
  /// The levels up to the output, in the numbers of its points and cells. Null if the output is
  /// no level as it stands, as during a geomorph.
  virtual std::shared_ptr<const Simplified> upToOutput() const = 0;

  /// The level that the output is.
  std::size_t level = 0;
  /// Differs between offers whose records do, even if their outputs are alike.
  std::uint64_t key = 0;

  /// What a filter has simplified, and how. Under MPI each process has only its own piece's levels.
  vtkSmartPointer<vtkDataObject> source;
  SimplifySettings settings;
};

/// The same for data that shares all its arrays with the input, and only while none has changed.
std::uint64_t identityOf(const MeshBlocks& input);

/// The field array of a level's error, which all its blocks share. It also carries the offer.
constexpr const char* errorArrayName = "GeometricError";

/// The offer goes wherever shallow copies of the output do. They do not own it, or each time step
/// in the animation cache would keep a hierarchy.
void attachOffer(const MeshBlocks& output, const std::shared_ptr<const HierarchyOffer>& offer);

/// Null if there is none, as after any filter that changes the output.
std::shared_ptr<const HierarchyOffer> findOffer(const MeshBlocks& input);

} // namespace outcrop::progressive
