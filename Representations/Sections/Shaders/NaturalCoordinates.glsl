// Inverts a hexahedron's trilinear map by Newton's method, in the piece's frame, where it is about
// a unit cube however thin it is. After Franceschin (2013), section 3.4.

struct Natural
{
  vec3 at;
  // How far the point at these coordinates is from the one sought, in the frame.
  float miss;
  // Takes a vector on the lattice to a change of coordinates.
  mat3 fromLattice;
};

// Stays within `beyond` of the cell: far outside, the map folds over and has roots that mean nothing.
Natural naturalCoordinates(vec3 point, int piece, Frame frame, float beyond, float accuracy)
{
  mat3 rows = mat3(frame.mantissas[0] * frame.scales.x, frame.mantissas[1] * frame.scales.y,
    frame.mantissas[2] * frame.scales.z);
  // A thin tetrahedron's rows can be rounded onto one line. One step finds its coordinates.
  rows = frame.isTetrahedron ? mat3(largest(frame.scales) * exp2(31.0)) : rows;
  float bends = frame.isTetrahedron ? 0.0 : 1.0;
  Corners corners = cornersAround(point, rows, piece, frame.isTetrahedron);
  mat4x3 b = corners.bottom;
  mat4x3 t = corners.top;
  vec3 cu = b[1] - b[0];
  vec3 cv = b[2] - b[0];
  vec3 cw = t[0] - b[0];
  vec3 cuv = (b[3] - b[2] - cu) * bends;
  vec3 cuw = (t[1] - t[0] - cu) * bends;
  vec3 cvw = (t[2] - t[0] - cv) * bends;
  vec3 cuvw = (t[3] - t[2] - t[1] + t[0] - cuv) * bends;
  // At the tip of a pyramid and the edge of a wedge the map turns inside out.
  vec3 most = vec3(1.0 + beyond);
  most.y = b[2] == b[3] && t[2] == t[3] && !frame.isTetrahedron ? 0.9999 : most.y;
  most.z = t[0] == t[3] && !frame.isTetrahedron ? 0.9999 : most.z;

  Natural result;
  result.at = clamp(pointInFrame(frame, point), 0.1, 0.9) * bends;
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
    result.fromLattice = transpose(mat3(cross(dv, dw), cross(dw, du), cross(du, dv))) *
      (volume / (volume * volume + 1e-20));
    result.at = clamp(at - result.fromLattice * miss, vec3(-beyond), most);
    result.miss = largest(abs(miss)) * bends;
    moved = largest(abs(result.at - at));
  } while (--left > 0 && moved > accuracy);
  result.fromLattice *= transpose(rows);
  return result;
}
