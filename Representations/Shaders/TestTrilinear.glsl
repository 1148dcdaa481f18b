// The test of a warped piece for a curved section: the natural coordinates say whether it holds the
// fragment, as they do on the CPU.

struct Search
{
  Hit best;
  float deepest;
};

Search startSearch()
{
  return Search(Hit(false, 0, false, vec3(0.0), farAway), -farAway);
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
  float margin = natural.miss < 1e-3 ? 0.5 - largest(abs(natural.at - 0.5)) : -farAway;
  Hit hit = Hit(margin >= -frame.tolerance - 1.0 / 1024.0, piece, false, natural.at,
    distanceToFaces(natural.at, natural.fromFrame * vectorInFrame(frame, probe.stepX),
      natural.fromFrame * vectorInFrame(frame, probe.stepY), false, frame.innerFaces));
  if (frame.isTetrahedron)
  {
    hit = hitInFrame(probe, piece, frame);
    margin = marginOf(frame, probe.nudged);
  }
  if (hit.found && margin > search.deepest)
  {
    search = Search(hit, margin);
  }
}

Hit endSearch(Search search, Probe probe)
{
  return search.best;
}
