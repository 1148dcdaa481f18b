//VTK::System::Dec
in vec4 vertexMC;
in vec2 tcoordMC;
out vec2 place;

void main()
{
  place = tcoordMC;
  gl_Position = vec4(vertexMC.xy, -1.0, 1.0);
}
