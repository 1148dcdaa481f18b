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

// From 0 to 1 across the range.
float placeOf(float value)
{
#if LOG_SCALE
  // A value without a logarithm, such as a permeability of 0, is at the nearer end of the range.
  return value * rangeSign > 0.0 ? (log2(value * rangeSign) - rangeStart) * rangeScale
                                 : 0.5 - 0.5 * rangeSign;
#else
  return (value - rangeStart) * rangeScale;
#endif
}

vec4 mappedColor(float value)
{
#if SURVEYING
  return vec4(value);
#endif
  float place = placeOf(value);
  // Rounding must not take a value at an end of the range, or of a band, across it.
  float index = min(floor(place * colorCount + 1e-3), colorCount - 1.0);
  index = place < -1e-4 ? -1.0 : place > 1.0 + 1e-4 ? colorCount : max(index, 0.0);
  index = isnan(value) ? colorCount + 1.0 : isMissing(value) ? colorCount + 2.0 : index;
  return texelFetch(colorTable, int(index) + 1);
}
