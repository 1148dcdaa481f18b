// The depth range and the K range of a section.

uniform vec2 shownHeights;
uniform samplerBuffer shownCells;

bool isHeightShown(float height)
{
#if LIMITS_HEIGHT
  return height >= shownHeights.x && height <= shownHeights.y;
#else
  return true;
#endif
}

bool isCellShown(int item)
{
#if LIMITS_CELLS
  return texelFetch(shownCells, item).x > 0.0;
#else
  return true;
#endif
}
