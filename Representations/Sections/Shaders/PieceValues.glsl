// The values at a hit, interpolated in its piece.

uniform samplerBuffer values;

#if VALUES_ON_POINTS && TERMS > 0

#include "Polynomials.glsl"

vec4 valueAt(Hit hit, int texel)
{
  return valueIn(hit.piece, texel, hit.at - (hit.isTetrahedron ? 0.25 : 0.5));
}

#elif VALUES_ON_POINTS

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
