//VTK::System::Dec
//OUTCROP::Options

// What can be done once for a vertex is done here: llvmpipe shades 16 fragments for the smallest
// triangle. A cell's colour comes from the last vertex of its triangles.

// A small number: the matrices, made in double precision, hold the rest.
in vec3 drawnAt;
#if CUT_TRIANGLES
// Each vertex is a mix of three of the mesh's. The fourth has the cell.
in vec3 wireCoordinates;
in vec3 weights;
in uvec4 sources;
#define CELL_VERTEX int(sources.w)
#else
in uvec4 wireCoordinates;
#define CELL_VERTEX gl_VertexID
#endif
in vec3 surfaceNormal;

uniform mat4 clipFromDrawn;
uniform mat4 viewFromDrawn;
uniform mat4 viewFromNormal;
uniform samplerBuffer values;

out vec3 viewPosition;
out vec3 viewNormal;
// The three wire coordinates, from -1 to 1, and a point array's level in the colour map.
out vec4 wireAndLevel;
#if VALUES_ON_POINTS
out vec4 vertexColor;
#else
flat out vec4 vertexColor;
#endif

#if LIMITS_HEIGHT || LIMITS_CELLS
out float height;
flat out float isShown;
#endif

#if BLOCK_LOOKS
flat out vec4 vertexLook;
#endif

#if TERMS > 0
// Of a curved face, otherwise -1.
uniform isamplerBuffer vertexElements;
flat out int element;
#endif

#include "ColorMap.glsl"
#define TAKES_LOGARITHMS LOG_SCALE
#include "WireLevels.glsl"
#include "Limits.glsl"
#include "BlockLooks.glsl"

float valueOf(int vertex)
{
#if VALUES_ARE_VECTORS
  vec4 part;
  float squares = 0.0;
  for (int texel = 0; texel < VALUE_TEXELS; ++texel)
  {
    part = texelFetch(values, vertex * VALUE_TEXELS + texel);
    squares += dot(part, part);
  }
  return isMissing(part.x) ? part.x : sqrt(squares);
#else
  return texelFetch(values, vertex).x;
#endif
}

void main()
{
  gl_Position = clipFromDrawn * vec4(drawnAt, 1.0);
  viewPosition = (viewFromDrawn * vec4(drawnAt, 1.0)).xyz;
  viewNormal = mat3(viewFromNormal) * surfaceNormal;
#if FADES_TO_FACETS
  viewNormal *= length(surfaceNormal) / (length(viewNormal) + 1e-30);
#endif
  wireAndLevel = vec4(vec3(wireCoordinates.xyz) * (2.0 / WIRE_SPAN) - 1.0, 0.0);
#if LIMITS_HEIGHT || LIMITS_CELLS
  height = drawnAt.z;
  isShown = isCellShown(CELL_VERTEX) ? 1.0 : 0.0;
#endif
#if BLOCK_LOOKS
  vertexLook = lookOf(CELL_VERTEX);
#endif
#if TERMS > 0
  element = texelFetch(vertexElements, CELL_VERTEX).x;
#endif
#if SOLID_COLOR
#elif VALUES_ON_POINTS && CUT_TRIANGLES
  ivec3 at = ivec3(sources.xyz);
#if VALUES_ARE_COLORS
  vertexColor =
    mat3x4(texelFetch(values, at.x), texelFetch(values, at.y), texelFetch(values, at.z)) * weights;
#else
  wireAndLevel.w = withinReach(
    dot(vec3(levelOf(valueOf(at.x)), levelOf(valueOf(at.y)), levelOf(valueOf(at.z))), weights));
#endif
#elif VALUES_ARE_COLORS
  vertexColor = texelFetch(values, CELL_VERTEX);
#elif VALUES_ON_POINTS
  wireAndLevel.w = withinReach(levelOf(valueOf(gl_VertexID)));
#else
  vertexColor = mappedColor(valueOf(CELL_VERTEX));
#endif
}
