//VTK::System::Dec
//VTK::Output::Dec
//OUTCROP::Options

// Copies a picture whose pixels Core/FarVoxels/View/Splatter.h describes. Without PICTURE
// it only gives an occlusion query something to count.

uniform isamplerBuffer pixels;
uniform float pictureWidth;
uniform vec2 viewportCorner;

void main()
{
#if PICTURE
  ivec2 place = ivec2(gl_FragCoord.xy - viewportCorner);
  ivec2 pixel = texelFetch(pixels, place.y * int(pictureWidth) + place.x).xy;
  if (pixel.x == 0)
  {
    discard;
  }
  gl_FragData[0] = vec4((ivec4(pixel.x) >> ivec4(0, 8, 16, 24)) & 255) / 255.0;
  gl_FragDepth = 1.0 - float(pixel.y) / 1073741824.0;
#else
  gl_FragData[0] = vec4(1.0);
#endif
}
