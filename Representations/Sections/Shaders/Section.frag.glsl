//VTK::System::Dec
//VTK::Output::Dec
//VTK::DepthPeeling::Dec
//OUTCROP::Options

// Each fragment of a section finds the piece of the mesh that it lies in.
// After Franceschin (2013), chapter 3.
//
// llvmpipe runs eight fragments in step, takes both sides of every branch, unrolls no loop, and
// pays for a fetch as for some 40 operations. Hence the few, wide fetches, the repeated lines, the
// loops that test at their end, and the choices made by the preprocessor. In Mesa 22 a fragment
// that has left a loop keeps only the values that the loop carries from one round to the next, so
// no other may be relied on after it.

in vec3 fromAnchor;
uniform vec3 anchor;
uniform vec3 sectionNormal;
uniform vec3 longestNudge;

// The fragment, on the lattice.
struct Probe
{
  vec3 point;
  // Moved a little against the normal, so that a section on a face shows one side of it.
  vec3 nudged;
  vec3 normal;
  // From one pixel to the next.
  vec3 stepX;
  vec3 stepY;
};

struct Hit
{
  bool found;
  int piece;
  bool isTetrahedron;
  // Barycentric or natural coordinates.
  vec3 at;
  // Their changes from one pixel to the next.
  vec3 alongX;
  vec3 alongY;
  // The share of the fragment that the cell's outline covers.
  float line;
};

Hit noHit()
{
  return Hit(false, 0, false, vec3(0.0), vec3(0.0), vec3(0.0), 0.0);
}

float smallest(vec3 v)
{
  return min(v.x, min(v.y, v.z));
}

float largest(vec3 v)
{
  return max(v.x, max(v.y, v.z));
}

#include "Lines.glsl"
#include "EdgeDistance.glsl"
#if REGULAR_GRID
#include "FindInGrid.glsl"
#else
#include "SearchGrid.glsl"
#include "PieceFrame.glsl"
#include "PieceCorners.glsl"
#if BENT_PIECES
#include "TestCurved.glsl"
#include "FindWarped.glsl"
#elif WARPED_PIECES
#include "NaturalCoordinates.glsl"
#if FLAT_SECTION
#include "TestChords.glsl"
#else
#include "TestTrilinear.glsl"
#endif
#include "FindWarped.glsl"
#else
#include "FindByFrame.glsl"
#endif
#include "PieceValues.glsl"
#endif
#include "ColorMap.glsl"
#include "ValueColor.glsl"
#include "Isolines.glsl"
#include "Lighting.glsl"
#include "Limits.glsl"
#include "BlockLooks.glsl"

void main()
{
  Probe probe;
  probe.point = anchor + fromAnchor;
  probe.stepX = dFdx(fromAnchor);
  probe.stepY = dFdy(fromAnchor);
  vec3 facing = facingNormal();
#if FLAT_SECTION
  probe.normal = sectionNormal;
#elif LINE_SECTION
  // Any direction will do that is the same for all fragments, and lies in no usual face.
  probe.normal = vec3(-0.53, -0.31, 0.79);
#else
  probe.normal = normalize(cross(probe.stepX, probe.stepY) + 1e-9);
#endif

#if REGULAR_GRID
  vec3 nudge = clamp(longestNudge / 256.0, 4.0, 1024.0);
#else
  vec3 voxelSize;
  Candidates candidates = candidatesAt(probe.point, voxelSize);
  if (candidates.count == 0)
  {
    discard;
  }
  vec3 nudge = min(voxelSize / 2048.0, longestNudge);
#endif
  probe.nudged = probe.point - normalize(probe.normal * nudge) * nudge;
#if REGULAR_GRID
  Hit hit = findCell(probe);
#else
  Hit hit = findPiece(probe, candidates);
#endif
  if (!hit.found || !isHeightShown(probe.point.z) || !isCellShown(hit.piece))
  {
    discard;
  }
#if BLOCK_LOOKS
  blockLook = lookOf(hit.piece);
  if (blockLook.a <= 0.0)
  {
    discard;
  }
#endif

#if SURVEYING
  gl_FragData[0] = colorAt(hit);
#else
  vec4 color = lit(colorAt(hit), facing);
#if WIREFRAME
  color.rgb = mix(color.rgb, edgeColor, hit.line);
#endif
#if ISOLINES
  Hit right = hit, above = hit;
  right.at += hit.alongX;
  above.at += hit.alongY;
  float place = placeOf(numberAt(hit));
  color = withIsolines(color, place, vec2(placeOf(numberAt(right)), placeOf(numberAt(above))) - place);
#endif
  if (color.a <= 0.0)
  {
    discard;
  }
  //VTK::Depth::Impl
  //VTK::DepthPeeling::PreColor
  gl_FragData[0] = color;
  //VTK::DepthPeeling::Impl
#endif
}
