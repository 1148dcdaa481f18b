// A piece's corners, as those of a hexahedron: a tetrahedron is one that is collapsed twice.

uniform isamplerBuffer pieceCorners;
uniform samplerBuffer latticePoints;

void cornerIds(int piece, bool isTetrahedron, out ivec4 bottom, out ivec4 top)
{
  bottom = texelFetch(pieceCorners, 2 * piece);
  top = texelFetch(pieceCorners, 2 * piece + 1);
  bottom = isTetrahedron ? bottom.xyzz : bottom;
}

vec3[8] cornersAround(vec3 point, int piece, bool isTetrahedron)
{
  ivec4 bottom, top;
  cornerIds(piece, isTetrahedron, bottom, top);
  vec3 corners[8];
  for (int corner = 0; corner < 4; ++corner)
  {
    corners[corner] = texelFetch(latticePoints, bottom[corner]).xyz - point;
    corners[corner + 4] = texelFetch(latticePoints, top[corner]).xyz - point;
  }
  return corners;
}

// One bit for each face of that hexahedron that lies inside the cell.
int innerHexahedronFaces(Frame frame)
{
  int faces = frame.innerFaces;
  int collapsed = ((faces >> 1) & 1) | ((faces & 1) << 1) | (faces & 4) | ((faces & 8) << 1) | 40;
  return frame.isTetrahedron ? collapsed : faces;
}
