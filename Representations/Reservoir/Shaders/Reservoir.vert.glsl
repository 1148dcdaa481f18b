//VTK::System::Dec
//OUTCROP::Options

// Core/Reservoir/Skin/Skin.h describes the vertex.
in vec3 drawnAt;
in ivec4 normalAndPlace;
in ivec4 smoothing;
in ivec2 patchAndBlock;

uniform mat4 clipFromDrawn;
uniform mat4 viewFromDrawn;
uniform mat4 viewFromNormal;
// -1 under a transform that mirrors.
uniform float outwards;

out vec3 viewPosition;
out vec3 viewNormal;
// The two topological coordinates that vary across the face. The third is the patch's layer.
out vec2 place;
out vec3 smoothPlace;
flat out ivec2 patchIn;
out vec3 vertexLight;

#include "Lights.glsl"

void main()
{
  gl_Position = clipFromDrawn * vec4(drawnAt, 1.0);
  viewPosition = (viewFromDrawn * vec4(drawnAt, 1.0)).xyz;
  viewNormal = mat3(viewFromNormal) * vec3(normalAndPlace.xyz);
  viewNormal *= inversesqrt(dot(viewNormal, viewNormal) + 1e-12);
#if VERTEX_LIGHTING
  vec3 specular;
  gatherLight(viewNormal * outwards, vertexLight, specular);
#endif
  place = vec2(normalAndPlace.w & 255, normalAndPlace.w >> 8);
  patchIn = patchAndBlock;

  int axis = patchAndBlock.x >> 26;
  vec3 turned = vec3(((patchAndBlock.x >> 20) & 31) + ((patchAndBlock.x >> 25) & 1), place);
  smoothPlace = (axis == 0 ? turned : axis == 1 ? turned.zxy : turned.yzx) + vec3(smoothing.xyz) / 120.0;
}
