// A piece's corners, as those of a hexahedron: a tetrahedron is one that is collapsed twice.

uniform isamplerBuffer pieceCorners;
uniform samplerBuffer latticePoints;

void cornerIds(int piece, bool isTetrahedron, out ivec4 bottom, out ivec4 top)
{
#if HEXAHEDRA
  bottom = texelFetch(pieceCorners, 2 * piece);
  top = texelFetch(pieceCorners, 2 * piece + 1);
#else
  bottom = texelFetch(pieceCorners, piece);
  top = bottom.wwww;
#endif
  bottom = isTetrahedron ? bottom.xyzz : bottom;
}

// Corner i is column i & 3 of `bottom` or `top`. An array would live in slow memory in llvmpipe.
struct Corners
{
  mat4x3 bottom;
  mat4x3 top;
};

mat4x3 fourCorners(ivec4 ids, vec3 point, mat3 map)
{
  return mat4x3((texelFetch(latticePoints, ids.x).xyz - point) * map,
    (texelFetch(latticePoints, ids.y).xyz - point) * map,
    (texelFetch(latticePoints, ids.z).xyz - point) * map,
    (texelFetch(latticePoints, ids.w).xyz - point) * map);
}

// From `point`, in the coordinates that the columns of `map` measure.
Corners cornersAround(vec3 point, mat3 map, int piece, bool isTetrahedron)
{
  ivec4 bottom, top;
  cornerIds(piece, isTetrahedron, bottom, top);
  return Corners(fourCorners(bottom, point, map), fourCorners(top, point, map));
}

// One bit for each face of that hexahedron that lies inside the cell.
int innerHexahedronFaces(Frame frame)
{
  int faces = frame.innerFaces;
  int collapsed = ((faces >> 1) & 1) | ((faces & 1) << 1) | (faces & 4) | ((faces & 8) << 1) | 40;
  return frame.isTetrahedron ? collapsed : faces;
}
