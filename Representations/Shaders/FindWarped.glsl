// The search among pieces that do not fill their frames. The exact test is costly, so the frames
// first sift the candidates, 32 at a time, and name the likeliest.

Hit findPiece(Probe probe, Candidates candidates)
{
  Search search = startSearch();
  int start = 0;
  do
  {
    int count = min(candidates.count - start, 32);
    uint left = 0u;
    float deepest = -farAway;
    int next = 0;
    int index = 0;
    do
    {
      ivec4 four = fourCandidates(candidates, start + index);
      uint passed = 0u;
      for (int which = 0; which < 4; ++which)
      {
        Frame frame = frameOf(four[which]);
        float margin = marginOf(frame, probe.nudged) + frame.tolerance;
        passed |= margin >= -1.0 / 1024.0 ? 1u << which : 0u;
        next = margin > deepest ? index + which : next;
        deepest = max(deepest, margin);
      }
      left |= passed << index;
      index += 4;
    } while (index < count);
    left &= ~0u >> (32 - count);

    if (left != 0u)
    {
      do
      {
        tryPiece(search, probe, candidate(candidates, start + next));
        left &= ~(1u << next);
        next = int(log2(float(left & (0u - left))) + 0.5);
      } while (left != 0u && !isSettled(search));
    }
    start += 32;
  } while (start < candidates.count && !isSettled(search));
  return endSearch(search, probe);
}
