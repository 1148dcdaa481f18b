// The search among tetrahedra and parallelepipeds. The piece that the fragment lies deepest in
// wins, so that rounding leaves no gap between neighbours.

Hit hitInFrame(Probe probe, int piece, Frame frame)
{
  Hit hit = noHit();
  // A sliver's tolerance would reach far beyond it, and its neighbours cover for it.
  hit.found =
    max(marginOf(frame, probe.point), marginOf(frame, probe.nudged)) >= -min(frame.tolerance, 0.25);
  hit.piece = piece;
  hit.isTetrahedron = frame.isTetrahedron;
  hit.at = pointInFrame(frame, probe.point);
  hit.alongX = vectorInFrame(frame, probe.stepX);
  hit.alongY = vectorInFrame(frame, probe.stepY);
  hit.line = coverOfFaces(
    pointInFrame(frame, probe.nudged), hit.alongX, hit.alongY, frame.isTetrahedron, frame.innerFaces);
  return hit;
}

Hit findPiece(Probe probe, Candidates candidates)
{
  float deepest = -farAway;
  int best = 0;
  int index = 0;
  do
  {
    ivec4 four = fourCandidates(candidates, index);
    keepDeepest(marginOf(frameOf(four.x), probe.nudged), four.x, deepest, best);
    keepDeepest(marginOf(frameOf(four.y), probe.nudged), four.y, deepest, best);
    keepDeepest(marginOf(frameOf(four.z), probe.nudged), four.z, deepest, best);
    keepDeepest(marginOf(frameOf(four.w), probe.nudged), four.w, deepest, best);
    index += 4;
  } while (index < candidates.count && deepest < 1e-4);
  return hitInFrame(probe, best, frameOf(best));
}
