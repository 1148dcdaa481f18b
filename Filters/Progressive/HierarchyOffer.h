#pragma once

#include "Core/Progressive/Simplify/StoredMesh.h"
#include "Filters/Progressive/SoupConversion.h"

namespace outcrop::progressive
{

/// The progressive mesh behind the output of a filter or a reader. A pipeline carries only the one
/// level, so a writer or a representation looks the rest up here, and need not simplify again.
struct HierarchyOffer
{
  /// All levels, with their arrays.
  std::function<StoredMesh(const Progress&)> whole;
  /// The one of them that the output is.
  std::size_t level = 0;
  /// Those up to it, in the numbers of the output's points and cells. It may be empty.
  std::function<std::shared_ptr<const Simplified>()> upToOutput;
  /// Differs between offers whose records do, even if their outputs are alike.
  std::uint64_t key = 0;

  /// What a filter has simplified, and how. Under MPI each process has only its own piece's levels.
  vtkSmartPointer<vtkDataObject> source;
  SimplifySettings settings;
};

/// The same for data that shares all its arrays with the input, and only while none has changed.
std::uint64_t identityOf(const MeshBlocks& input);

/// The offer stands for as long as the result is kept.
std::shared_ptr<const HierarchyOffer> makeOffer(const MeshBlocks& output, HierarchyOffer offer);

/// Null if there is none, as after any filter that changes the output.
std::shared_ptr<const HierarchyOffer> findOffer(const MeshBlocks& input);

} // namespace outcrop::progressive
