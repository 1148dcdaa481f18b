//VTK::System::Dec
//OUTCROP::Options

// Both are small numbers: the matrices, made in double precision, hold the rest.
in vec3 drawnAt;
in vec3 sampledAt;
in vec3 surfaceNormal;

uniform mat4 clipFromDrawn;
uniform mat4 viewFromDrawn;
uniform mat4 viewFromNormal;
uniform mat4 anchoredFromSampled;

out vec3 viewPosition;
out vec3 viewNormal;
out vec3 fromAnchor;

void main()
{
  gl_Position = clipFromDrawn * vec4(drawnAt, 1.0);
  viewPosition = (viewFromDrawn * vec4(drawnAt, 1.0)).xyz;
  viewNormal = mat3(viewFromNormal) * surfaceNormal;
  fromAnchor = (anchoredFromSampled * vec4(sampledAt, 1.0)).xyz;
}
