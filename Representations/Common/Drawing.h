#pragma once

#include "Core/Raster/FramePace.h"
#include "Representations/Common/Coloring.h"
#include "Representations/Common/ModelView.h"

#include <vtkProperty.h>

#include <optional>

namespace outcrop
{

/// What the Multi-block Inspector gives a block.
struct BlockLook
{
  /// In place of the solid colour, and of an array's colours.
  std::optional<Vec3> color;
  /// In place of the representation's.
  std::optional<double> opacity;
};

/// One pass of a mapper over its model.
struct Drawing
{
  enum class Purpose
  {
    Picture,
    /// These two are for a PixelSurvey. Nothing is lit, blended or coarsened anew.
    Cells,
    Values
  };

  vtkRenderer& renderer;
  vtkActor& actor;
  vtkProperty& material;
  vtkOpenGLRenderWindow& window;
  ModelView view;
  const Coloring& coloring;
  Purpose purpose;
  /// Whether all of the model is drawn, and hides what is behind it.
  bool isOpaque;
  /// For each block, or empty if all look alike. Those that are left to another pass have an
  /// opacity of 0.
  std::vector<BlockLook> looks;
  /// Whether the user is dragging something, and what the picture leaves out for that.
  bool isDragged = false;
  raster::Coarseness coarseness{};
  /// How many times as wide as in the view lines are to be.
  double lineMagnification = 1;

  bool isPicture() const { return purpose == Purpose::Picture; }
  /// Of a pixel that is shaded, in those that the user's line widths count.
  double pixelSize() const { return coarseness.pixelSize / lineMagnification; }
  /// In the pixels that are shaded.
  double lineWidth() const { return material.GetLineWidth() / pixelSize(); }
};

} // namespace outcrop
