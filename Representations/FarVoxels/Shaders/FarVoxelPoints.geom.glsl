//VTK::System::Dec
//OUTCROP::Options

// Makes a rectangle of a point that may be larger than the driver's largest.

layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

#include "FarVoxelOutputs.glsl"

#define DECLARE(type, name) flat in type name##OfPoint[]; flat out type name;
EACH_OUTPUT(DECLARE)
// Two corners, in clip coordinates.
flat in vec4 rectangle[];

void emit(vec2 corner)
{
#define PASS_ON(type, name) name = name##OfPoint[0];
  EACH_OUTPUT(PASS_ON)
  gl_Position = vec4(corner, gl_in[0].gl_Position.zw);
  EmitVertex();
}

void main()
{
  if (abs(gl_in[0].gl_Position.z) <= 1.0)
  {
    emit(rectangle[0].xy);
    emit(rectangle[0].zy);
    emit(rectangle[0].xw);
    emit(rectangle[0].zw);
  }
}
