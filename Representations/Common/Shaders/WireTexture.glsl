// Lines from the half-line texture of Representations/Common/WireTexture.h.

#include "Lines.glsl"

uniform sampler1D wireTexture;

// The share of the pixel that a line covers. `fromEdge` runs from 0 on the line to 1 as far from any
// line as it gets, and changes by `perPixel` across a pixel.
float lineCover(float fromEdge, float perPixel)
{
  float texelsPerPixel = max(perPixel * 1024.0, 1e-6);
  // On a polygon larger than the texture, only the part next to the line is mapped.
  float stretch = max(1.0 / texelsPerPixel, 1.0);
  return textureLod(wireTexture, 1.0 - fromEdge * stretch, log2(texelsPerPixel)).r;
}

// 1 for lines that are this many fragments apart and more, down to 0 where they would merge.
float lineFade(float apart)
{
  return smoothstep(2.5, 6.0, apart * pixelSize);
}
