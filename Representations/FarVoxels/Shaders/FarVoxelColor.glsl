// The colours of Core/FarVoxels/View/Palette.h. COLOR_SOURCE is the number of its Source.

#include "ColorMap.glsl"

uniform samplerBuffer categories;
uniform vec3 nodeColor;

vec4 categoryColor(float value)
{
  int low = 0;
  for (int high = int(colorCount) - 1; low < high;)
  {
    int middle = (low + high) / 2;
    bool isAbove = value > texelFetch(categories, middle).x;
    low = isAbove ? middle + 1 : low;
    high = isAbove ? high : middle;
  }
  return texelFetch(colorTable, texelFetch(categories, low).x == value ? low + 1 : 0);
}

vec4 baseColor(vec3 own, float scalar, int part)
{
#if COLOR_SOURCE == 1
  return vec4(own, 1.0);
#elif COLOR_SOURCE == 2 && CATEGORIES
  return categoryColor(scalar);
#elif COLOR_SOURCE == 2
  return mappedColor(isMissing(scalar) ? -1e37 : scalar);
#elif COLOR_SOURCE == 3
  return texelFetch(colorTable, part);
#elif COLOR_SOURCE == 4
  return vec4(nodeColor, 1.0);
#else
  return vec4(1.0);
#endif
}
