#pragma once

#include "Core/Raster/DrawSplitter.h"

class vtkOpenGLState;

namespace outcrop::sections
{

/// Draws sections in stretches that a GPU's watchdog lets pass. A fragment may have thousands of
/// cells to test, so a single large triangle can take too long.
class PacedDraws
{
public:
  /// `longestSearch` is the most cells that a fragment tests.
  PacedDraws(vtkOpenGLState& state, std::size_t longestSearch);

  /// Software has no watchdog, and is spared the work.
  static bool areNeeded();

  /// Calls drawCorners(first, count) for parts of that range of the corners of triangles. Without a
  /// splitter there is one part.
  void draw(const DrawSplitter* splitter, const Camera& view, std::size_t first, std::size_t count,
    void (*drawCorners)(std::size_t, std::size_t));

private:
  vtkOpenGLState& state_;
  double mostFragments_;
  /// Since the driver was last given its work.
  double fragments_ = 0;
};

} // namespace outcrop::sections
