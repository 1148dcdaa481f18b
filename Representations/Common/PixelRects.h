#pragma once

#include "Core/Raster/CoarseDepths.h"
#include "Representations/Common/ModelView.h"

namespace outcrop
{

/// For Shaders/PixelRect.vert.glsl: draws a rectangle of the viewport at one depth.
void drawPixelRect(Shader& shader, const ModelView& view, const Footprint& footprint);

/// Sets viewportCorner, which a fragment shader takes from gl_FragCoord.
void setViewportCorner(Shader& shader, int columnsFurther = 0, int rowsFurther = 0);

/// A picture that was made on the processor. Its pixels are as Core/FarVoxels/View/Splatter.h
/// describes them, eight bytes each.
struct MadePicture
{
  const void* pixels;
  /// Where it lies in the viewport.
  PixelRect area;
  /// All that is not blank lies here.
  PixelRect used;
};

/// Copies it with its depths, through `buffer`. That may read the pixels in place, so they must
/// stay unchanged until it is released.
void drawPicture(const MadePicture& picture, GpuBuffer& buffer, const ModelView& view,
  vtkOpenGLRenderWindow& window, vtkAbstractMapper& mapper, vtkActor& actor);

} // namespace outcrop
