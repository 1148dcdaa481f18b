// The test of a warped piece for a flat section. The plane crosses the piece's edges in some
// points; a straight chord joins those of each face; the fragment is inside if a ray from it meets
// an odd number of chords. These are the polygons of Slice, also where a face is twisted by as much
// as the cell is thick. Neighbours share their chords exactly.

struct Outline
{
  bool inside;
  // From the fragment to the nearest point of any chord, in pixels, and the axis of that face.
  vec2 nearest;
  int axis;
  // COARSE, the cover of the outline; otherwise the square of the distance to it.
  float edge;
};

// Corners are pixels from the fragment in x and y, and height over the plane in z.
vec2 crossing(vec3 a, vec3 b)
{
  return (a.xy * b.z - b.xy * a.z) * (1.0 / (b.z - a.z));
}

// A face whose corners lie above and below the plane by turns has a second chord.
bool hasTwoChords(vec3 a, vec3 b, vec3 c, vec3 d)
{
  return (a.z < 0.0) != (b.z < 0.0) && (a.z < 0.0) == (c.z < 0.0) && (b.z < 0.0) == (d.z < 0.0);
}

void addChord(
  inout Outline outline, vec3 a, vec3 b, vec3 c, vec3 d, int face, int innerFaces, bool second)
{
  // Round the face, an edge that rises through the plane is joined to the next one that falls.
  bvec4 below = lessThan(vec4(a.z, b.z, c.z, d.z), vec4(0.0));
  vec2 ab = crossing(a, b), bc = crossing(b, c), cd = crossing(d, c), da = crossing(a, d);
  vec2 early = below.x && !below.y ? ab : bc;
  vec2 late = below.z && !below.w ? cd : da;
  bool risesEarly = (below.x && !below.y) || (below.y && !below.z);
  vec2 from = risesEarly && !second ? early : late;
  early = !below.y && below.z ? bc : cd;
  late = !below.w && below.x ? da : ab;
  bool fallsEarly = (!below.y && below.z) || (!below.z && below.w);
  vec2 to = fallsEarly && !second ? early : late;
  bool exists = second ? hasTwoChords(a, b, c, d) : any(below) && !all(below);

  bool passesRight = (from.x * to.y > from.y * to.x) == (to.y > from.y);
  outline.inside = outline.inside != (exists && (from.y < 0.0) != (to.y < 0.0) && passesRight);

  vec2 along = to - from;
  vec2 nearest = from - along * clamp(dot(from, along) / (dot(along, along) + 1e-20), -1.0, 0.0);
  float squared = exists ? dot(nearest, nearest) : farAway;
  if (squared < dot(outline.nearest, outline.nearest))
  {
    outline.nearest = nearest;
    outline.axis = face / 2;
  }
  squared = (innerFaces & (1 << face)) == 0 ? squared : farAway;
#if COARSE
  outline.edge = withLine(outline.edge, coverOfLine(sqrt(squared)));
#else
  outline.edge = min(outline.edge, squared);
#endif
}

Outline outlineOf(Probe probe, int piece, Frame frame)
{
  vec3 across = cross(probe.stepY, probe.normal);
  float area = dot(probe.stepX, across);
  mat3 toScreen = mat3(across / area, cross(probe.normal, probe.stepX) / area, probe.normal);
  Corners corners = cornersAround(probe.nudged, toScreen, piece, frame.isTetrahedron);
  mat4x3 b = corners.bottom;
  mat4x3 t = corners.top;

  bool twice = hasTwoChords(b[0], b[2], t[2], t[0]) || hasTwoChords(b[1], b[3], t[3], t[1]) ||
    hasTwoChords(b[0], b[1], t[1], t[0]) || hasTwoChords(b[2], b[3], t[3], t[2]) ||
    hasTwoChords(b[0], b[1], b[3], b[2]) || hasTwoChords(t[0], t[1], t[3], t[2]);
  int inner = innerHexahedronFaces(frame);
  Outline outline = Outline(false, vec2(1e4), 0, COARSE != 0 ? 0.0 : farAway);
  bool second = false;
  do
  {
    addChord(outline, b[0], b[2], t[2], t[0], 0, inner, second);
    addChord(outline, b[1], b[3], t[3], t[1], 1, inner, second);
    addChord(outline, b[0], b[1], t[1], t[0], 2, inner, second);
    addChord(outline, b[2], b[3], t[3], t[2], 3, inner, second);
    addChord(outline, b[0], b[1], b[3], b[2], 4, inner, second);
    addChord(outline, t[0], t[1], t[3], t[2], 5, inner, second);
    second = twice && !second;
  } while (second);
  return outline;
}

struct Search
{
  // 0 without a piece, 1 beside it in a crack, 2 inside it.
  int certainty;
  int piece;
  float edge;
  int axis;
  // The way to the last piece that was only just missed.
  vec2 nearMiss;
};

Search startSearch()
{
  return Search(0, 0, farAway, 0, vec2(0.0));
}

// True if no other piece need be tried.
bool isSettled(Search search)
{
  return search.certainty == 2;
}

void tryPiece(inout Search search, Probe probe, int piece)
{
  Frame frame = frameOf(piece);
  Outline outline = outlineOf(probe, piece, frame);

  // The two sides of a fault, or of a hanging node, have chords that differ. A fragment in the
  // crack between them has near misses on both sides, unlike one just outside the mesh.
  vec3 gap =
    abs(vectorInFrame(frame, probe.stepX * outline.nearest.x + probe.stepY * outline.nearest.y));
  bool isNear = outline.nearest.x != 1e4 &&
    (outline.axis == 0 ? gap.x : outline.axis == 1 ? gap.y : gap.z) < 1.0 / 32.0;
  vec2 direction = outline.nearest * inversesqrt(dot(outline.nearest, outline.nearest) + 1e-20);
  // Right on a chord, the two sides may both count the fragment out.
  bool isInCrack = (isNear && dot(direction, search.nearMiss) < -0.7) ||
    dot(outline.nearest, outline.nearest) < 1e-6;
  search.nearMiss = isNear ? direction : search.nearMiss;

  if (outline.inside || isInCrack)
  {
    search.certainty = outline.inside ? 2 : 1;
    search.piece = piece;
    search.edge = outline.edge;
    search.axis = outline.axis;
  }
}

Hit endSearch(Search search, Probe probe)
{
  Frame frame = frameOf(search.piece);
  Natural natural = Natural(vec3(0.0), 0.0, mat3(0.0));
#if VALUES_ON_POINTS
  // A chord can run outside a twisted cell, so the coordinates may too.
  natural = naturalCoordinates(probe.point, search.piece, frame, 1.0, 0.01);
#endif
  vec3 fades = fadesOfFaces(vectorInFrame(frame, probe.stepX), vectorInFrame(frame, probe.stepY));
  float fade = search.axis == 0 ? fades.x : search.axis == 1 ? fades.y : fades.z;
  return Hit(search.certainty > 0, search.piece, frame.isTetrahedron, natural.at,
    natural.fromLattice * probe.stepX, natural.fromLattice * probe.stepY,
    fade * (COARSE != 0 ? search.edge : coverOfLine(sqrt(search.edge))));
}
