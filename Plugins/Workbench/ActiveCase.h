#pragma once

class pqOutputPort;
class pqRenderView;

namespace outcrop
{

/// What the user is working on. Both are null if there is no case.
struct ActiveCase
{
  /// The selected output if it is a case's grid or is made of one, or else the nearest such.
  pqOutputPort* grid = nullptr;
  /// The active view if it is in 3D, or else one that is and shows the grid.
  pqRenderView* view = nullptr;

  static ActiveCase now();
};

} // namespace outcrop
