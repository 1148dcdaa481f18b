//VTK::System::Dec
//VTK::Output::Dec
//OUTCROP::Options

// Shades the opaque meshlets of a reservoir, which the processor has rasterised already.
// Core/Reservoir/Meshlets/MeshletRaster.h describes the pixel.

#define KNOWS_VIEW_POSITION
vec3 viewPosition;

#include "ColorMap.glsl"
#include "PropertyTexture.glsl"
#include "ValueColor.glsl"
#include "Lighting.glsl"
#include "BlockLooks.glsl"

uniform isamplerBuffer meshletPixels;
uniform vec2 viewportCorner;
uniform vec2 viewportSize;
uniform mat4 viewFromClip;
uniform vec3 edgeColor;

#include "GridLineColor.glsl"

void main()
{
  vec2 place = gl_FragCoord.xy - viewportCorner;
  ivec4 pixel = texelFetch(meshletPixels, int(place.y) * int(viewportSize.x) + int(place.x));
  if (pixel.x == 0)
  {
    discard;
  }
  float depth = 1.0 - float(pixel.x) / 1073741824.0;
  gl_FragDepth = depth;
  Hit hit = Hit(pixel.y, vec3(0.0));
#if BLOCK_LOOKS
  blockLook = lookOf(hit.texel);
#endif

#if SURVEYING
  gl_FragData[0] = colorAt(hit);
#else
  vec4 seen = viewFromClip * vec4(2.0 * vec3(place / viewportSize, depth) - 1.0, 1.0);
  viewPosition = seen.xyz / seen.w;
  vec4 normalAndLine = vec4((pixel.zzww << ivec4(16, 0, 16, 0)) >> 16);
  vec4 color = lit(colorAt(hit), normalize(normalAndLine.xyz));
  gl_FragData[0] = vec4(mix(color.rgb, gridLineOn(color.rgb), normalAndLine.w / 32767.0), color.a);
  //VTK::DepthPeeling::Impl
#endif
}
