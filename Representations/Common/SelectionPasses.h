#pragma once

#include "Representations/Common/PixelSurvey.h"

class vtkHardwareSelector;

namespace outcrop
{

/// Answers all passes of VTK's selector from one survey of the cells.
class SelectionPasses
{
public:
  /// If the drawing has the input's points, a point is selected where it is seen, as in Surface.
  /// Otherwise each pixel selects the nearest point of its cell.
  SelectionPasses(PixelSurvey survey, const MeshBlocks& input, bool selectsPoints, bool hasPoints);

  void draw(vtkHardwareSelector& selector, const MeshBlocks& input, const Drawing& drawing,
    vtkAbstractMapper& mapper) const;

private:
  void findPoints(const MeshBlocks& input, bool hasPoints);

  /// While points are selected, its contents are those.
  PixelSurvey survey_;
  bool selectsPoints_;
};

} // namespace outcrop
