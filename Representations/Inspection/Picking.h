#pragma once

#include "Representations/Common/PixelSurvey.h"

namespace outcrop
{

/// In the camera's coordinates.
struct PickedPoint
{
  Vec3 point;
  /// Of unit length.
  Vec3 normal;
};

/// Where the ray through the lower left corner of a pixel, which is the ray that ParaView casts,
/// meets what is drawn on that pixel. Nothing if it is empty. If the drawing has the faces of the
/// input's cells, the point is on those exactly, so that a probe there finds the cell.
std::optional<PickedPoint> pickFrom(
  const PixelSurvey& cells, int column, int row, const MeshBlocks& input, bool hasFaces);

/// The point of a cell, taken as a line through its points, that is seen nearest to a pixel.
Vec3 pickOnLine(vtkCell& line, const ModelView& view, int column, int row);

} // namespace outcrop
