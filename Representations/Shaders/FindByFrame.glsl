// The search among tetrahedra and parallelepipeds. The piece that the fragment lies deepest in
// wins, so that rounding leaves no gap between neighbours.

Hit findPiece(Probe probe, Candidates candidates)
{
  float deepest = -farAway;
  int best = 0;
  int index = 0;
  do
  {
    ivec4 four = fourCandidates(candidates, index);
    for (int which = 0; which < 4; ++which)
    {
      float margin = marginOf(frameOf(four[which]), probe.nudged);
      best = margin > deepest ? four[which] : best;
      deepest = max(deepest, margin);
    }
    index += 4;
  } while (index < candidates.count && deepest < 1e-4);
  return hitInFrame(probe, best, frameOf(best));
}
