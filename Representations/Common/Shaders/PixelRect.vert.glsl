//VTK::System::Dec

// A rectangle at one depth, as a strip of four vertices without attributes.

uniform vec3 rectLow;
uniform vec2 rectHigh;

void main()
{
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(mix(rectLow.xy, rectHigh, corner), rectLow.z, 1.0);
}
