// Inverts a hexahedron's trilinear map by Newton's method, in the piece's frame, where it is about
// a unit cube however thin it is. After Franceschin (2013), section 3.4.

struct Natural
{
  vec3 at;
  // How far the point at these coordinates is from the one sought, in the frame.
  float miss;
  // Takes a vector in the frame to a change of coordinates.
  mat3 fromFrame;
};

// Stays within `beyond` of the cell: far outside, the map folds over and has roots that mean nothing.
Natural naturalCoordinates(vec3 point, int piece, Frame frame, float beyond, float accuracy)
{
  mat3 rows = mat3(frame.mantissas[0] * frame.scales.x, frame.mantissas[1] * frame.scales.y,
    frame.mantissas[2] * frame.scales.z);
  Corners corners = cornersAround(point, rows, piece, frame.isTetrahedron);
  mat4x3 b = corners.bottom;
  mat4x3 t = corners.top;
  vec3 cu = b[1] - b[0];
  vec3 cv = b[2] - b[0];
  vec3 cw = t[0] - b[0];
  vec3 cuv = b[3] - b[2] - cu;
  vec3 cuw = t[1] - t[0] - cu;
  vec3 cvw = t[2] - t[0] - cv;
  vec3 cuvw = t[3] - t[2] - t[1] + t[0] - cuv;

  Natural result;
  result.at = clamp(pointInFrame(frame, point), 0.1, 0.9);
  // A tetrahedron's frame has its coordinates already.
  int left = frame.isTetrahedron ? 1 : 12;
  float moved;
  do
  {
    vec3 at = result.at;
    vec3 du = cu + cuv * at.y + (cuw + cuvw * at.y) * at.z;
    vec3 dv = cv + cuv * at.x + (cvw + cuvw * at.x) * at.z;
    vec3 dw = cw + cuw * at.x + (cvw + cuvw * at.x) * at.y;
    vec3 miss = b[0] + cv * at.y + (cw + cvw * at.y) * at.z + du * at.x;
    float volume = dot(du, cross(dv, dw));
    result.fromFrame = transpose(mat3(cross(dv, dw), cross(dw, du), cross(du, dv))) *
      (volume / (volume * volume + 1e-20));
    result.at = clamp(at - result.fromFrame * miss, -beyond, 1.0 + beyond);
    result.miss = largest(abs(miss));
    moved = largest(abs(result.at - at));
  } while (--left > 0 && moved > accuracy);
  return result;
}
