//VTK::System::Dec
//VTK::Output::Dec
//VTK::DepthPeeling::Dec
//OUTCROP::Options

in vec3 ownColor;
#if CATEGORIES
flat in float scalar;
#else
in float scalar;
#endif
flat in int part;

#include "FarVoxelColor.glsl"
#include "Lighting.glsl"

void main()
{
  // Some parts of a model may have normals, and others not.
  vec3 normal = facingNormal();
  if (dot(viewNormal, viewNormal) > 0.0)
  {
    normal = normalize(dot(viewNormal, normal) < 0.0 ? -viewNormal : viewNormal);
  }
  vec4 color = lit(baseColor(ownColor, scalar, part), normal);
  //VTK::Depth::Impl
  //VTK::DepthPeeling::PreColor
  gl_FragData[0] = color;
  //VTK::DepthPeeling::Impl
}
