//VTK::System::Dec
//VTK::Output::Dec
//VTK::DepthPeeling::Dec
//OUTCROP::Options

in float share;
in float height;
noperspective in vec2 fromStart;
flat in float strokeLength;
flat in int stroke;

uniform samplerBuffer values;

struct Hit
{
  float share;
};

vec4 valueAt(Hit hit, int texel)
{
#if VALUES_ON_POINTS
  return mix(texelFetch(values, 2 * stroke * VALUE_TEXELS + texel),
    texelFetch(values, (2 * stroke + 1) * VALUE_TEXELS + texel), hit.share);
#else
  return texelFetch(values, stroke);
#endif
}

#include "ColorMap.glsl"
#include "ValueColor.glsl"
#include "Lighting.glsl"
#include "Limits.glsl"
#include "BlockLooks.glsl"

void main()
{
  vec2 fromAxis = vec2(fromStart.x - clamp(fromStart.x, 0.0, strokeLength), fromStart.y);
  if (dot(fromAxis, fromAxis) > 1.0 || !isHeightShown(height) || !isCellShown(stroke))
  {
    discard;
  }
#if BLOCK_LOOKS
  blockLook = lookOf(stroke);
  if (blockLook.a <= 0.0)
  {
    discard;
  }
#endif
#if SURVEYING
  gl_FragData[0] = colorAt(Hit(share));
#else
  vec4 color = lit(colorAt(Hit(share)), viewNormal);
  if (color.a <= 0.0)
  {
    discard;
  }
  //VTK::Depth::Impl
  //VTK::DepthPeeling::PreColor
  gl_FragData[0] = color;
  //VTK::DepthPeeling::Impl
#endif
}
