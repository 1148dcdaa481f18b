//VTK::System::Dec
//VTK::Output::Dec
//VTK::DepthPeeling::Dec
//OUTCROP::Options

// The cells' values and the grid's lines, mapped onto triangles of any size by their topological
// coordinates. After chapter 6 of Abraham's thesis.

in vec2 place;
in vec3 smoothPlace;
flat in ivec2 patchIn;
#if VERTEX_LIGHTING
in vec3 vertexLight;
#endif

#include "ColorMap.glsl"
#include "PropertyTexture.glsl"
#include "ValueColor.glsl"
#include "Isolines.glsl"
#include "Lighting.glsl"
#include "WireTexture.glsl"
#include "BlockLooks.glsl"

uniform usamplerBuffer faultFaces;

// How much of the pixel the lines cover. `inCell` runs from 0 to 1 across the face.
float wireframe(vec2 inCell, int axis, int texel)
{
  vec2 alongX = dFdx(place);
  vec2 alongY = dFdy(place);
  vec2 perPixel = sqrt(alongX * alongX + alongY * alongY);
  vec2 fromEdge = 1.0 - abs(2.0 * inCell - 1.0);
  vec2 strength = vec2(lineFade(1.0 / perPixel.x), lineFade(1.0 / perPixel.y));
#if FAULTS_ONLY
  // All lines on the face of a fault; elsewhere its trace, which has no neighbour to fade into.
  int faults = int(texelFetch(faultFaces, texel).x);
  ivec2 beside = 2 * ((axis + ivec2(1, 2)) % 3) + ivec2(greaterThan(inCell, vec2(0.5)));
  bool isFault = ((faults >> (2 * axis + ((patchIn.x >> 25) & 1))) & 1) != 0;
  strength = isFault ? strength : vec2((ivec2(faults) >> beside) & 1);
#endif
#if COARSE
  vec2 apart = 1.0 / max(perPixel, 1e-6);
  return withLine(strength.x * coverOfLines(0.5 * fromEdge.x * apart.x, apart.x),
    strength.y * coverOfLines(0.5 * fromEdge.y * apart.y, apart.y));
#else
  return max(strength.x * lineCover(fromEdge.x, 2.0 * perPixel.x),
    strength.y * lineCover(fromEdge.y, 2.0 * perPixel.y));
#endif
}

#include "GridLineColor.glsl"

void main()
{
  // Keeping to the patch's own cells makes the values exact right up to its edges.
  ivec4 limits = (ivec4(patchIn.x) >> ivec4(0, 5, 10, 15)) & 31;
  ivec3 turned = ivec3((patchIn.x >> 20) & 31, clamp(ivec2(place), limits.xy, limits.zw));
  int axis = patchIn.x >> 26;
  Hit hit = hitAt(patchIn.y, axis == 0 ? turned : axis == 1 ? turned.zxy : turned.yzx, smoothPlace);
#if ISOLINES
  float level = placeOf(numberAt(hit));
#endif
#if !SMOOTH_COLORS
  hit.offset = vec3(0.0);
#endif
#if BLOCK_LOOKS
  // A patch lies in one block, so the fragments that take derivatives together all go or stay.
  blockLook = lookOf(hit.texel);
  if (blockLook.a <= 0.0)
  {
    discard;
  }
#endif

#if SURVEYING
  gl_FragData[0] = colorAt(hit);
#else
#if VERTEX_LIGHTING
  litNormal = normalize(viewNormal);
  vec4 color = tinted(colorAt(hit), vertexLight, vec3(0.0));
#else
  vec4 color = lit(colorAt(hit), facingNormal());
#endif
#if WIREFRAME
  color.rgb = mix(color.rgb, gridLineOn(color.rgb),
    wireframe(place - vec2(turned.yz), axis, hit.texel));
#endif
#if ISOLINES
  color = withIsolines(color, level, vec2(dFdx(level), dFdy(level)));
#endif
  //VTK::Depth::Impl
  //VTK::DepthPeeling::PreColor
  gl_FragData[0] = color;
  //VTK::DepthPeeling::Impl
#endif
}
