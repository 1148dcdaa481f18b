// The colour at a Hit, from the valueAt() of the including shader: values are interpolated first,
// and mapped afterwards.

vec4 colorAt(Hit hit)
{
#if SOLID_COLOR
  return solidColor;
#elif VALUES_ARE_COLORS
  return clamp(valueAt(hit, 0), 0.0, 1.0);
#elif VALUES_ARE_VECTORS
  vec4 part = valueAt(hit, 0);
  float squares = dot(part, part);
#if VALUE_TEXELS > 1
  for (int texel = 1; texel < VALUE_TEXELS; ++texel)
  {
    part = valueAt(hit, texel);
    squares += dot(part, part);
  }
#endif
  return mappedColor(isMissing(part.x) ? part.x : sqrt(squares));
#else
  return mappedColor(valueAt(hit, 0).x);
#endif
}
