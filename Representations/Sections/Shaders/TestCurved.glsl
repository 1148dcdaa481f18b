// The test of a curved cell. Newton's method keeps within the cell, so what it misses the fragment
// by says how far outside that is, also at a face that has collapsed.

#include "CurvedShape.glsl"

struct Search
{
  Hit best;
  float leastMiss;
};

Search startSearch()
{
  return Search(noHit(), farAway);
}

// True if no other piece need be tried.
bool isSettled(Search search)
{
  return search.leastMiss < 2e-5;
}

vec3 keptInCell(vec3 at, bool isTetrahedron, float margin)
{
  at = clamp(at, margin, 1.0 - margin);
  return isTetrahedron ? at * min(1.0, 1.0 / (at.x + at.y + at.z)) : at;
}

void tryPiece(inout Search search, Probe probe, int piece)
{
  Frame frame = frameOf(piece);
  Shape shape = shapeOf(piece);
  vec3 target = pointInFrame(frame, probe.nudged);
  vec3 at = keptInCell(target, frame.isTetrahedron, frame.isTetrahedron ? 0.0 : 0.02);
  vec3 centre = vec3(frame.isTetrahedron ? 0.25 : 0.5);
  Mapped mapped;
  mat3 rows;
  vec3 moved;
  int left = 12;
  do
  {
    mapped = mappedAt(shape, at, centre, target);
    mat3 slopes = mapped.slopes;
    rows = mat3(cross(slopes[1], slopes[2]), cross(slopes[2], slopes[0]), cross(slopes[0], slopes[1]));
    float volume = dot(slopes[0], rows[0]);
    rows *= volume / (volume * volume + 1e-30);
    moved = keptInCell(at - mapped.miss * rows, frame.isTetrahedron, 1e-5) - at;
    at += moved;
    // What is left after such a step is about its square.
  } while (--left > 0 && largest(abs(moved)) > 0.01);

  // The nudge only chooses between neighbours.
  vec3 start = at - moved;
  vec3 unnudged = mapped.miss - vectorInFrame(frame, probe.point - probe.nudged) * mapped.weight;
  vec3 exact = keptInCell(start - unnudged * rows, frame.isTetrahedron, 0.0);
  float miss = largest(abs(mapped.miss + mapped.slopes * moved)) / mapped.weight;
  float nearest = largest(abs(unnudged + mapped.slopes * (exact - start))) / mapped.weight;
  nearest = largest(abs(moved)) > 0.01 ? largest(abs(mapped.miss)) : nearest;
  // The rounding of the shape, and of some steps of the lattice.
  float tolerance = 1e-4 + min(largest(frame.scales) * exp2(33.0), 0.05);
  if (nearest < tolerance && miss < search.leastMiss)
  {
    rows *= mapped.weight;
    vec3 alongX = vectorInFrame(frame, probe.stepX) * rows;
    vec3 alongY = vectorInFrame(frame, probe.stepY) * rows;
    float line = coverOfFaces(at, alongX, alongY, frame.isTetrahedron, frame.innerFaces);
    search = Search(Hit(true, piece, frame.isTetrahedron, exact, alongX, alongY, line), miss);
  }
}

Hit endSearch(Search search, Probe probe)
{
  return search.best;
}
