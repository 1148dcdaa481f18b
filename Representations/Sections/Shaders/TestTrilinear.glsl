// The test of a warped piece for a curved section: the natural coordinates say whether it holds the
// fragment, as they do on the CPU.

struct Search
{
  Hit best;
  float deepest;
};

Search startSearch()
{
  return Search(noHit(), -farAway);
}

// True if no other piece need be tried.
bool isSettled(Search search)
{
  return search.deepest >= 1e-4;
}

void tryPiece(inout Search search, Probe probe, int piece)
{
  Frame frame = frameOf(piece);
  Natural natural = naturalCoordinates(probe.nudged, piece, frame, 0.1, 1e-4);
  vec3 at = natural.at;
  float rest = 1.0 - (frame.isTetrahedron ? at.x + at.y + at.z : largest(at));
  float margin = natural.miss < 1e-3 ? min(smallest(at), rest) : -farAway;
  vec3 alongX = natural.fromLattice * probe.stepX;
  vec3 alongY = natural.fromLattice * probe.stepY;
  Hit hit = Hit(margin >= -min(frame.tolerance, 0.05) - 1.0 / 1024.0, piece, frame.isTetrahedron, at,
    alongX, alongY, coverOfFaces(at, alongX, alongY, frame.isTetrahedron, frame.innerFaces));
  if (hit.found && margin > search.deepest)
  {
    search = Search(hit, margin);
  }
}

Hit endSearch(Search search, Probe probe)
{
  return search.best;
}
