//VTK::System::Dec
//VTK::Output::Dec
uniform sampler2D sprite;
in vec2 place;

void main()
{
  vec4 color = texture(sprite, place);
  // What is clear must leave the depth alone.
  if (color.a == 0.0)
  {
    discard;
  }
  gl_FragData[0] = color;
}
