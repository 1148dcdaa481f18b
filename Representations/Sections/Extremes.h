#pragma once

#include "Core/Sections/Shapes/QuadSection.h"
#include "Filters/Sections/LocatedMesh.h"
#include "Representations/Common/Coloring.h"
#include "Representations/Sections/Section.h"

namespace outcrop::sections
{

/// Where the coloured array is least and greatest on a section.
struct Extremes
{
  struct Place
  {
    double value = NAN;
    Vec3 point{ NAN, NAN, NAN };
  };
  Place least;
  Place most;

  /// The section cuts `mesh`, which may be null, and is drawn at the points of `drawn`.
  static Extremes on(const Section& section, const LocatedMesh* mesh, const MeshBlocks& drawn,
    const Coloring& coloring);

  /// The least and the greatest of all processes, each of which must call it.
  Extremes overRanks() const;

  /// Crosses of this size, with the values.
  std::vector<Mark> marks(double size) const;
};

} // namespace outcrop::sections
