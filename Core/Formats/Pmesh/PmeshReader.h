#pragma once

#include "Core/Common/Progress.h"
#include "Core/Progressive/Simplify/Levels.h"
#include "Core/Progressive/Simplify/StoredMesh.h"

#include <memory>

namespace outcrop::progressive
{

/// Reads a .pmesh file as far as is asked, and goes on from there when more is.
class PmeshReader
{
public:
  explicit PmeshReader(std::string path);
  ~PmeshReader();

  /// The mesh has at least the level of this goal, unless the file is cut short or damaged before
  /// it, which gives a warning. Each call looks at the file anew, so it may have grown or been
  /// replaced. Throws an Error if not even the coarsest mesh can be read.
  ///
  /// The result lasts until the next call.
  const StoredMesh& read(DetailGoal goal, const Progress& progress = Progress());

  /// How far into the file it has come.
  std::uint64_t bytesRead() const;

private:
  class Decoder;
  std::string path_;
  std::unique_ptr<Decoder> decoder_;
};

} // namespace outcrop::progressive
