//VTK::System::Dec
//VTK::Output::Dec
//VTK::DepthPeeling::Dec
//OUTCROP::Options

// Each face draws its half of the lines round it. After section 6.1 of Abraham's thesis;
// Core/Wireframe/WireCoordinates.h tells how the coordinates are chosen.

in vec4 wireAndLevel;
#if VALUES_ON_POINTS
in vec4 vertexColor;
#else
flat in vec4 vertexColor;
#endif

#if LIMITS_HEIGHT || LIMITS_CELLS
in float height;
flat in float isShown;
#endif

#if BLOCK_LOOKS
flat in vec4 vertexLook;
#endif

// Levels are logarithms already.
#if LOG_SCALE
#define TAKES_LOGARITHMS 1
#else
#define TAKES_LOGARITHMS 0
#endif
#undef LOG_SCALE
#define LOG_SCALE 0
#include "ColorMap.glsl"
#include "Isolines.glsl"
#include "Lighting.glsl"
#include "Limits.glsl"
#include "WireTexture.glsl"

#if TERMS > 0
flat in int element;

struct Hit
{
  vec3 at;
};

#include "Polynomials.glsl"

vec4 valueAt(Hit hit, int texel)
{
  return valueIn(max(element, 0), texel, hit.at);
}

#include "ValueColor.glsl"
#include "WireLevels.glsl"

Hit onCurvedFace()
{
  return Hit(vec3(0.5 * wireAndLevel.xy, 0.0));
}
#endif

float surfaceLevel()
{
  float level = wireAndLevel.w;
#if TERMS > 0
  level = element < 0 ? level : withinReach(levelOf(numberAt(onCurvedFace())));
#endif
  // See withinReach().
  return level < -1e22 ? -1e38 : level;
}

vec4 surfaceColor(float level)
{
#if SOLID_COLOR
  return solidColor;
#elif VALUES_ON_POINTS && !VALUES_ARE_COLORS
  return mappedColor(level);
#elif TERMS > 0
  return element < 0 ? vertexColor : colorAt(onCurvedFace());
#else
  return vertexColor;
#endif
}

vec3 shadingNormal()
{
#if FADES_TO_FACETS
  // The facet, which faces the eye, makes up for what the normal lacks of unit length.
  vec3 facet = normalize(cross(normalize(dFdx(viewPosition)), normalize(dFdy(viewPosition))));
  facet = dot(facet, mix(vec3(0.0, 0.0, -1.0), viewPosition, perspective)) > 0.0 ? -facet : facet;
  vec3 given = dot(viewNormal, facet) < 0.0 ? -viewNormal : viewNormal;
  return normalize(given + facet * (1.0 - length(given)));
#elif LACKS_SOME_NORMALS
  vec3 facet = normalize(cross(normalize(dFdx(viewPosition)), normalize(dFdy(viewPosition))));
  vec3 given = facingNormal();
  return viewNormal == vec3(0.0) ? facet : given;
#else
  return facingNormal();
#endif
}

// The share of the pixel that lines cover.
float wireframe()
{
  vec3 alongX = dFdx(wireAndLevel.xyz);
  vec3 alongY = dFdy(wireAndLevel.xyz);
  vec3 perPixel = sqrt(alongX * alongX + alongY * alongY + 1e-20);
  vec3 fromEdge = 1.0 - abs(wireAndLevel.xyz);
  vec3 halfCell = 1.0 / perPixel;
  // Wide lines merge sooner.
  vec3 apart = 2.0 * halfCell - max(lineWidth - 1.0 / pixelSize, 0.0);
  vec3 strength = vec3(lineFade(apart.x), lineFade(apart.y), lineFade(apart.z));
#if COARSE
  vec3 away = fromEdge * halfCell;
  vec3 covers = strength * vec3(coverOfLines(away.x, 2.0 * halfCell.x),
    coverOfLines(away.y, 2.0 * halfCell.y), coverOfLines(away.z, 2.0 * halfCell.z));
  return withLine(withLine(covers.x, covers.y), covers.z);
#endif

  // One look-up serves all three coordinates: that of the line which will show most.
  vec3 shown = strength * min(0.5 * lineWidth + 1.0 - fromEdge * halfCell, 1.5);
  vec4 best = vec4(shown.x, strength.x, fromEdge.x, perPixel.x);
  best = shown.y > best.x ? vec4(shown.y, strength.y, fromEdge.y, perPixel.y) : best;
  best = shown.z > best.x ? vec4(shown.z, strength.z, fromEdge.z, perPixel.z) : best;
  // A coordinate that is constant has no line, and would be stretched past what a sampler can take.
  return best.x > 0.0 ? best.y * lineCover(best.z, best.w) : 0.0;
}

void discardBeyondLimits()
{
#if LIMITS_HEIGHT || LIMITS_CELLS
  if (isShown == 0.0 || !isHeightShown(height))
  {
    discard;
  }
#endif
}

void main()
{
#if BLOCK_LOOKS
  blockLook = vertexLook;
  if (blockLook.a <= 0.0)
  {
    discard;
  }
#endif
  float level = surfaceLevel();
#if SURVEYING
  discardBeyondLimits();
  gl_FragData[0] = surfaceColor(level);
#else
  vec4 color = lit(surfaceColor(level), shadingNormal());
#if WIREFRAME
  color.rgb = mix(color.rgb, edgeColor, wireframe());
#endif
#if ISOLINES
  float place = placeOf(level);
  color = withIsolines(color, place, vec2(dFdx(place), dFdy(place)));
#endif
  discardBeyondLimits();
#if TRANSLUCENT
  if (color.a <= 0.0)
  {
    discard;
  }
#endif
  //VTK::Depth::Impl
  //VTK::DepthPeeling::PreColor
  gl_FragData[0] = color;
  //VTK::DepthPeeling::Impl
#endif
}
