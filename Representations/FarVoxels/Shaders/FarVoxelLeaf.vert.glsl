//VTK::System::Dec
//OUTCROP::Options

// Core/FarVoxels/Model/Node.h describes the vertex.
in vec3 drawnAt;
in uvec4 colorIn;
in ivec4 normalIn;
in float scalarIn;
in int partIn;

uniform mat4 clipFromDrawn;
uniform mat4 viewFromDrawn;
uniform mat4 viewFromNormal;

out vec3 viewPosition;
out vec3 viewNormal;
out vec3 ownColor;
// Categories must match exactly, which an interpolated value would not.
#if CATEGORIES
flat out float scalar;
#else
out float scalar;
#endif
flat out int part;

void main()
{
  gl_Position = clipFromDrawn * vec4(drawnAt, 1.0);
  viewPosition = (viewFromDrawn * vec4(drawnAt, 1.0)).xyz;
  viewNormal = mat3(viewFromNormal) * vec3(normalIn.xyz);
  ownColor = vec3(colorIn.rgb) / 255.0;
  scalar = scalarIn;
  part = partIn;
}
