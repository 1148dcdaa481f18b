// The cell of an image or a rectilinear grid, which follows from the position, and the values in
// it. Core/Sections/Regions/BrickedGrid.h describes the buffers.

uniform mat4 gridFromLattice;
uniform ivec3 cellCounts;
uniform isamplerBuffer brickPages;
uniform samplerBuffer cellSpans;
uniform isamplerBuffer cellRanges;
uniform samplerBuffer values;

#if UNEVEN_GRID
// The cell that holds a coordinate along one axis, whose entries follow those of `before` cells.
int cellAlong(float at, int before, int count)
{
  ivec2 range = texelFetch(cellRanges, 4 * before + int(clamp(4.0 * at, 0.0, float(4 * count - 1)))).xy;
  while (range.x < range.y)
  {
    int middle = (range.x + range.y + 1) >> 1;
    bool isBefore = at < texelFetch(cellSpans, before + middle).x;
    range = isBefore ? ivec2(range.x, max(middle - 1, range.x)) : ivec2(min(middle, range.y), range.y);
  }
  return range.x;
}
#endif

Hit findCell(Probe probe)
{
  mat3 slopes = mat3(gridFromLattice);
  vec3 point = slopes * probe.point + gridFromLattice[3].xyz;
  vec3 nudged = slopes * probe.nudged + gridFromLattice[3].xyz;
  vec3 counts = vec3(cellCounts);
#if UNEVEN_GRID
  ivec3 before = ivec3(0, cellCounts.x, cellCounts.x + cellCounts.y);
  ivec3 cell = ivec3(cellAlong(nudged.x, before.x, cellCounts.x),
    cellAlong(nudged.y, before.y, cellCounts.y), cellAlong(nudged.z, before.z, cellCounts.z));
  mat2x3 spans = transpose(mat3x2(texelFetch(cellSpans, before.x + cell.x).xy,
    texelFetch(cellSpans, before.y + cell.y).xy, texelFetch(cellSpans, before.z + cell.z).xy));
#else
  ivec3 cell = ivec3(clamp(nudged, vec3(0.0), counts - 1.0));
  mat2x3 spans = mat2x3(vec3(cell), vec3(1.0));
#endif
  ivec3 bricks = (cellCounts + 3) >> 2;
  ivec3 brick = cell >> 2;
  int page = texelFetch(brickPages, brick.x + bricks.x * (brick.y + bricks.y * brick.z)).x;
  // Rounding moves a section by a few steps of the lattice.
  vec3 reach = 0.5 * counts + 8.0 * (abs(slopes[0]) + abs(slopes[1]) + abs(slopes[2]));

  Hit hit = noHit();
  hit.found = page >= 0 && all(lessThanEqual(abs(point - 0.5 * counts), reach));
  hit.piece = 64 * page + (cell.x & 3) + 4 * (cell.y & 3) + 16 * (cell.z & 3);
  hit.at = (point - spans[0]) * spans[1];
  hit.alongX = (slopes * probe.stepX) * spans[1];
  hit.alongY = (slopes * probe.stepY) * spans[1];
  hit.line = coverOfFaces((nudged - spans[0]) * spans[1], hit.alongX, hit.alongY, false, 0);
  return hit;
}

#if VALUES_ON_POINTS

vec4 alongRow(int point, int texel, float share)
{
  return mix(texelFetch(values, point * VALUE_TEXELS + texel),
    texelFetch(values, (point + 1) * VALUE_TEXELS + texel), share);
}

vec4 valueAt(Hit hit, int texel)
{
  ivec4 place = ivec4(hit.piece) >> ivec4(0, 2, 4, 6);
  int first = (place.x & 3) + 5 * (place.y & 3) + 25 * (place.z & 3) + 125 * place.w;
  vec3 at = hit.at;
  return mix(mix(alongRow(first, texel, at.x), alongRow(first + 5, texel, at.x), at.y),
    mix(alongRow(first + 25, texel, at.x), alongRow(first + 30, texel, at.x), at.y), at.z);
}

#else

vec4 valueAt(Hit hit, int texel)
{
  return texelFetch(values, hit.piece);
}

#endif
