#pragma once

#include "Core/Geometry/Affine.h"
#include "Core/Geometry/Box.h"
#include "Core/Geometry/PixelRect.h"

#include <array>

namespace outcrop
{

/// Where a box may be seen, and the least depth that it may have there, from 0 to 1.
struct Footprint
{
  PixelRect pixels;
  double depth;
};

/// A view, in the coordinates of the points that it is asked about. Each method chooses those to
/// keep its numbers small.
struct Camera
{
  /// OpenGL's clip coordinates. In parallel projection w is 1.
  Affine x{};
  Affine y{};
  Affine z{};
  Affine w{};
  /// Of the viewport, in pixels.
  int width = 0;
  int height = 0;

  Vec3 eye{};
  /// The unit vector that is opposite to the direction of view.
  Vec3 backwards{ 0, 0, 1 };
  bool isParallel = false;
  /// The w of the near plane.
  double nearestW = 1;

  /// How the actor's transform stretches each axis.
  Vec3 scale{ 1, 1, 1 };
  /// This defines a pixel of error for every method: a length, once it is scaled, measures this
  /// many pixels where w is 1, and is taken to lie across the view at the least w that it may have.
  double pixelsPerLength = 1;
  /// How much more a length can measure in a corner of the window, which is seen at a slant.
  double cornerStretch = 1;

  /// The most pixels that a length which is not yet scaled measures where w is 1.
  double pixelsPerUnit() const { return pixelsPerLength * largest(scale); }

  /// Along the line of sight that meets a point; of any length.
  Vec3 sightTo(Vec3 point) const { return isParallel ? -backwards : point - eye; }
  /// A point from which a model of this size looks as it does in this view, to order its parts by.
  Vec3 viewpointFor(double size) const { return isParallel ? eye + backwards * (1e6 * size) : eye; }

  /// A point is seen at the pixel (pixelX / w, pixelY / w), counted from the viewport's corner.
  Affine pixelX() const { return x.minus(-1, w) * (width / 2.0); }
  Affine pixelY() const { return y.minus(-1, w) * (height / 2.0); }

  /// A box that reaches behind the eye covers the viewport at depth 0.
  Footprint footprintOf(const Boxf& box) const;
};

} // namespace outcrop
