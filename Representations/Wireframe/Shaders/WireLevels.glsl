// Surface interpolates magnitudes and logarithms, not vectors and values.
float levelOf(float value)
{
#if TAKES_LOGARITHMS
  float belowRange = rangeStart - 1e-3 / rangeScale;
  return isnan(value) || isMissing(value) ? value
    : value * rangeSign > 0.0 ? log2(value * rangeSign) : belowRange;
#else
  return value;
#endif
}

// A rasterizer works with the slopes of what it interpolates, which for numbers near the end of the
// floats overflow and give NaN. Colour ranges end at 1e12, and a missing value stays the lowest.
float withinReach(float level)
{
  return isMissing(level) ? -1e24 : abs(level) > 1e20 ? sign(level) * 1e20 : level;
}
