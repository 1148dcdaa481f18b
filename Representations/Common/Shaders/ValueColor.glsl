// The colour at a Hit, from the valueAt() of the including shader: values are interpolated first,
// and mapped afterwards.

float numberAt(Hit hit)
{
  vec4 part = valueAt(hit, 0);
#if VALUES_ARE_VECTORS
  float squares = dot(part, part);
#if VALUE_TEXELS > 1
  for (int texel = 1; texel < VALUE_TEXELS; ++texel)
  {
    vec4 more = valueAt(hit, texel);
    squares += dot(more, more);
  }
#endif
  return isMissing(part.x) ? part.x : sqrt(squares);
#else
  return part.x;
#endif
}

vec4 colorAt(Hit hit)
{
#if SOLID_COLOR
  return solidColor;
#elif VALUES_ARE_COLORS
  return clamp(valueAt(hit, 0), 0.0, 1.0);
#else
  return mappedColor(numberAt(hit));
#endif
}
