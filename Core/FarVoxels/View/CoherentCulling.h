#pragma once

#include "Core/FarVoxels/View/NodeChoice.h"

namespace outcrop::farvox
{

/// A node of one of the copies in a frame.
struct CopyNode
{
  std::uint32_t copy;
  std::uint32_t node;
  /// Ascends from the front to the back within a copy.
  std::uint64_t order;
};

/// A renderer that can tell what its depths hide, though only after a wait.
class OcclusionTester
{
public:
  virtual ~OcclusionTester() = default;

  /// The opaque things of these nodes. Those of one copy come in a row.
  virtual void draw(const std::vector<CopyNode>& nodes) = 0;
  /// For each, whether any of it lies in front of all that has been drawn.
  virtual std::vector<bool> test(const std::vector<Footprint>& footprints) = 0;
};

struct CulledCopy
{
  const NodeChoice* choice;
  /// For each node, whether it was seen in the last frame. It starts empty.
  std::vector<bool>* wasSeen;
};

/// Draws what was seen in the last frame at once, and any other node only if a test shows that it
/// is not hidden. The copies come nearest first. Returns the nodes that are seen now, nearest
/// first. After Wagner (2007), section 3.4, with tests of inner nodes too, so that hidden ones
/// never load.
std::vector<CopyNode> drawCoherently(
  const std::vector<CulledCopy>& copies, OcclusionTester& tester);

/// The nodes in view, hidden or not, nearest first.
std::vector<CopyNode> nodesInView(const std::vector<CulledCopy>& copies);

} // namespace outcrop::farvox
