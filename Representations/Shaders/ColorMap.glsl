// The table has the colour below the range, those of the range, the one above it, NaN's, and that
// of blocks that lack the array.

uniform vec4 solidColor;
uniform samplerBuffer colorTable;
uniform float colorCount;
// A value, or the logarithm of it times `rangeSign`, is at (value - rangeStart) x rangeScale.
uniform float rangeStart;
uniform float rangeScale;
uniform float rangeSign;

bool isMissing(float value)
{
  return value < -1e37;
}

vec4 mappedColor(float value)
{
#if LOG_SCALE
  float level = log2(max(value * rangeSign, 1e-37));
#else
  float level = value;
#endif
  float place = (level - rangeStart) * rangeScale;
  // Rounding must not take a value at an end of the range, or of a band, across it.
  float index = min(floor(place * colorCount + 1e-3), colorCount - 1.0);
  index = place < -1e-4 ? -1.0 : place > 1.0 + 1e-4 ? colorCount : max(index, 0.0);
  index = isnan(value) ? colorCount + 1.0 : isMissing(value) ? colorCount + 2.0 : index;
  return texelFetch(colorTable, int(index) + 1);
}
