// After the declaration of edgeColor.

vec3 gridLineOn(vec3 color)
{
#if LINE_CONTRAST
  return dot(color, vec3(0.3, 0.59, 0.11)) > 0.2 ? 0.55 * color : mix(color, vec3(1.0), 0.45);
#else
  return edgeColor;
#endif
}
