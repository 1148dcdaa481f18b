// The search among pieces that do not fill their frames. The exact test is costly, so the frames
// first sift the candidates, 32 at a time, and name the likeliest.

// 1 if the piece's frame holds the fragment.
uint sift(Probe probe, int piece, int index, inout float deepest, inout int likeliest)
{
  Frame frame = frameOf(piece);
  float margin = marginOf(frame, probe.nudged);
  keepDeepest(margin, index, deepest, likeliest);
  return margin >= -frame.tolerance - 1.0 / 1024.0 ? 1u : 0u;
}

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
      left |= (sift(probe, four.x, index, deepest, next) |
                sift(probe, four.y, index + 1, deepest, next) << 1 |
                sift(probe, four.z, index + 2, deepest, next) << 2 |
                sift(probe, four.w, index + 3, deepest, next) << 3)
        << index;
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
