// The colour at a hit: values are interpolated in the piece first, and mapped afterwards.

uniform samplerBuffer values;

#if VALUES_ON_POINTS

vec4 weighted(ivec4 points, int texel, vec4 weights)
{
  points = points * VALUE_TEXELS + texel;
  return mat4(texelFetch(values, points.x), texelFetch(values, points.y),
           texelFetch(values, points.z), texelFetch(values, points.w)) *
    weights;
}

vec4 valueAt(Hit hit, int texel)
{
  vec3 at = hit.at;
  vec4 barycentric = vec4(1.0 - at.x - at.y - at.z, at);
#if HEXAHEDRA
  ivec4 bottom, top;
  cornerIds(hit.piece, hit.isTetrahedron, bottom, top);
  vec4 face = vec2(1.0 - at.x, at.x).xyxy * vec2(1.0 - at.y, at.y).xxyy;
  return weighted(bottom, texel, hit.isTetrahedron ? vec4(barycentric.xyz, 0.0) : face * (1.0 - at.z)) +
    weighted(top, texel, (hit.isTetrahedron ? vec4(1.0, 0.0, 0.0, 0.0) : face) * at.z);
#else
  return weighted(texelFetch(pieceCorners, hit.piece), texel, barycentric);
#endif
}

#else

vec4 valueAt(Hit hit, int texel)
{
  return texelFetch(values, hit.piece);
}

#endif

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
