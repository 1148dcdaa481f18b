#pragma once

#include "Core/Raster/CoarseDepths.h"
#include "Representations/Common/ModelView.h"

namespace outcrop
{

/// For Shaders/PixelRect.vert.glsl: draws a rectangle of the viewport at one depth.
void drawPixelRect(Shader& shader, const ModelView& view, const Footprint& footprint);

/// Sets viewportCorner, which a fragment shader takes from gl_FragCoord.
void setViewportCorner(Shader& shader, int columnsFurther = 0, int rowsFurther = 0);

/// Copies the part `used` of a picture that was made on the processor, with its depths. It lies at
/// `area` of the viewport, and its texels are as Core/FarVoxels/View/Splatter.h describes.
void drawPixels(const GpuBuffer& pixels, PixelRect area, PixelRect used, const ModelView& view,
  vtkOpenGLRenderWindow& window, vtkAbstractMapper& mapper, vtkActor& actor);

} // namespace outcrop
