// The pieces that may hold a point. Core/Sections/Locator/SearchGrid.h describes the buffers.

uniform isamplerBuffer gridNodes;
uniform isamplerBuffer gridLists;
uniform ivec3 gridCounts;
uniform ivec3 blockCounts;

const float latticeSize = 16777216.0;

int voxelIndex(ivec3 voxel, ivec3 counts)
{
  return voxel.x + counts.x * (voxel.y + counts.y * voxel.z);
}

bool isInLattice(vec3 point)
{
  return all(lessThan(abs(point), vec3(latticeSize / 2.0)));
}

#if CENTROID_GRID

// Four rows of pieces, one after the other.
struct Candidates
{
  int count;
  ivec3 ends;
  ivec4 shifts;
};

// The first piece and the number of pieces in two voxels along x.
ivec2 rowAt(ivec3 voxel)
{
  ivec3 last = gridCounts - 1;
  int first = texelFetch(gridNodes, voxelIndex(min(voxel, last), gridCounts)).x;
  ivec2 next = texelFetch(gridNodes, voxelIndex(min(voxel + ivec3(1, 0, 0), last), gridCounts)).xy;
  return ivec2(first, all(lessThanEqual(voxel, last)) ? next.x + next.y - first : 0);
}

Candidates candidatesAt(vec3 point, out vec3 voxelSize)
{
  voxelSize = latticeSize / vec3(gridCounts);
  vec3 place = (point / latticeSize + 0.5) * vec3(gridCounts) - 0.5;
  ivec3 low = ivec3(clamp(place, vec3(0.0), vec3(gridCounts - 1)));
  ivec2 a = rowAt(low);
  ivec2 b = rowAt(low + ivec3(0, 1, 0));
  ivec2 c = rowAt(low + ivec3(0, 0, 1));
  ivec2 d = rowAt(low + ivec3(0, 1, 1));
  ivec3 ends = ivec3(a.y, a.y + b.y, a.y + b.y + c.y);
  return Candidates(
    isInLattice(point) ? ends.z + d.y : 0, ends, ivec4(a.x, b.x, c.x, d.x) - ivec4(0, ends));
}

int candidate(Candidates list, int index)
{
  index = min(index, list.count - 1);
  ivec2 pair = index < list.ends.y ? list.shifts.xy : list.shifts.zw;
  return index + (index < (index < list.ends.y ? list.ends.x : list.ends.z) ? pair.x : pair.y);
}

ivec4 fourCandidates(Candidates list, int index)
{
  return ivec4(candidate(list, index), candidate(list, index + 1), candidate(list, index + 2),
    candidate(list, index + 3));
}

#else

struct Candidates
{
  int count;
  int firstTexel;
};

// Takes `place` from the unit cube of a box to that of one of its voxels, and gives its number.
int enterVoxel(inout vec3 place, inout vec3 voxelsAcross, ivec3 counts)
{
  voxelsAcross *= vec3(counts);
  place *= vec3(counts);
  ivec3 voxel = min(ivec3(place), counts - 1);
  place -= vec3(voxel);
  return voxelIndex(voxel, counts);
}

Candidates candidatesAt(vec3 point, out vec3 voxelSize)
{
  vec3 place = clamp(point / latticeSize + 0.5, 0.0, 1.0);
  vec3 voxelsAcross = vec3(1.0);
#if UNIFORM_GRID
  int block = enterVoxel(place, voxelsAcross, gridCounts);
  int first = gridCounts.x * gridCounts.y * gridCounts.z +
    block * (blockCounts.x * blockCounts.y * blockCounts.z);
  ivec2 node = texelFetch(gridNodes, first + enterVoxel(place, voxelsAcross, blockCounts)).xy;
#else
  ivec2 node = ivec2(0, -1);
  ivec3 counts = gridCounts;
  do
  {
    // The choices change nothing, but keep a finished fragment's values: see Section.frag.glsl.
    vec3 finer = voxelsAcross;
    ivec2 child = texelFetch(gridNodes, node.x + enterVoxel(place, finer, counts)).xy;
    voxelsAcross = node.y < 0 ? finer : voxelsAcross;
    node = node.y < 0 ? child : node;
    counts = (ivec3(node.y) >> ivec3(0, 10, 20)) & 1023;
  } while (node.y < 0);
#endif
  voxelSize = latticeSize / voxelsAcross;
  return Candidates(isInLattice(point) ? node.y : 0, node.x);
}

// `index` is a multiple of four.
ivec4 fourCandidates(Candidates list, int index)
{
  return texelFetch(gridLists, list.firstTexel + (index >> 2));
}

int candidate(Candidates list, int index)
{
  ivec4 four = fourCandidates(list, index);
  ivec2 pair = (index & 2) == 0 ? four.xy : four.zw;
  return (index & 1) == 0 ? pair.x : pair.y;
}

#endif
