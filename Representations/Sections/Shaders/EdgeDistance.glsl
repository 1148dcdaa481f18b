// A face is where a coordinate of the piece is 0 or 1. The coordinate over its change from one
// pixel to the next is the distance on the screen, at any zoom. After Franceschin (2013), 3.5.

const float farAway = 1e9;

// Lines fade where a cell is too few pixels across for them to be told apart.
vec4 fadesAcross(vec4 pixels)
{
  return smoothstep(1.0, 3.0, pixels * pixelSize);
}

vec3 fadesOfFaces(vec3 alongX, vec3 alongY)
{
  return fadesAcross(inversesqrt(alongX * alongX + alongY * alongY + 1e-30).xyzz).xyz;
}

// `alongX` and `alongY` are the changes of `at` with the pixel.
float coverOfFaces(vec3 at, vec3 alongX, vec3 alongY, bool isTetrahedron, int innerFaces)
{
  vec4 x = vec4(alongX, alongX.x + alongX.y + alongX.z);
  vec4 y = vec4(alongY, alongY.x + alongY.y + alongY.z);
  vec4 pixels = inversesqrt(x * x + y * y + 1e-30);
  vec3 low = abs(at) * pixels.xyz;
  vec3 high = isTetrahedron ? vec3(abs(1.0 - at.x - at.y - at.z) * pixels.w)
                            : abs(1.0 - at) * pixels.xyz;
#if INNER_FACES
  low += vec3(innerFaces & (isTetrahedron ? ivec3(2, 4, 8) : ivec3(1, 4, 16))) * farAway;
  high += vec3(innerFaces & (isTetrahedron ? ivec3(1) : ivec3(2, 8, 32))) * farAway;
#endif
  vec4 fades = fadesAcross(pixels);
  vec3 lows = fades.xyz * vec3(coverOfLine(low.x), coverOfLine(low.y), coverOfLine(low.z));
  vec3 highs = (isTetrahedron ? vec3(fades.w, 0.0, 0.0) : fades.xyz) *
    vec3(coverOfLine(high.x), coverOfLine(high.y), coverOfLine(high.z));
#if COARSE
  vec3 covers = lows + highs;
  return min(withLine(withLine(covers.x, covers.y), covers.z), 1.0);
#else
  return largest(max(lows, highs));
#endif
}
