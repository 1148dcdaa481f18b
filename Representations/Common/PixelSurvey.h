#pragma once

#include "Representations/Common/Drawing.h"

#include <functional>

namespace outcrop
{

/// What one representation shows at each pixel of a view, were it alone in it. Selection, picking
/// and the visible range are all read from this, so they agree with the picture.
struct PixelSurvey
{
  explicit PixelSurvey(const ModelView& shown);

  ModelView view;
  /// These have the pixels row by row from the bottom. The first is in front of the eye, along the
  /// axis of the view, and NaN where nothing is drawn.
  Buffer<double> distances;
  /// The number of the cell through all blocks, or the value of the array.
  Buffer<double> contents;

  bool covers(std::size_t pixel) const { return !std::isnan(distances[pixel]); }
  std::size_t cellAt(std::size_t pixel) const { return static_cast<std::size_t>(contents[pixel]); }
};

/// The colours that tell a survey the cells.
Buffer<Rgba> cellLabels(std::size_t count);

/// Has `draw` draw into a buffer of its own, and adds what it has drawn where the survey has
/// nothing yet. The context must be current.
void addToSurvey(PixelSurvey& survey, const Drawing& drawing, const std::function<void()>& draw);

} // namespace outcrop
