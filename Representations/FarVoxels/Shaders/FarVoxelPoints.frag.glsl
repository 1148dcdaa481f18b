//VTK::System::Dec
//VTK::Output::Dec
//VTK::DepthPeeling::Dec
//OUTCROP::Options

#include "FarVoxelOutputs.glsl"
#define DECLARE(type, name) flat in type name;
EACH_OUTPUT(DECLARE)

uniform vec2 viewportCorner;
// What a step along the line of sight adds to the nearness and to w.
uniform vec2 alongSight;

void main()
{
  vec2 offset = gl_FragCoord.xy - viewportCorner - 0.5 - centre.xy;
  vec4 color = shaded;
#if COVERAGE
  // The voxel's area is spread over the pixels that its splat overlaps.
  vec2 overlap = max(min(0.5 * splat.xy, offset + 0.5) - max(-0.5 * splat.xy, offset - 0.5), 0.0);
  float cover = min(splat.z * overlap.x * overlap.y, 1.0);
  if (!(cover > 0.0))
  {
    discard;
  }
#if FAINT
  color.a = 1.0 - pow(max(1.0 - color.a, 1e-3), cover * splat.w);
#else
  color.a = cover;
#endif
  //VTK::Depth::Impl
#else
  // Where the ray through the pixel enters and leaves the voxel's box and slab.
  vec4 from = right * offset.x + up * offset.y;
  vec4 one = (lower - from) * perSight;
  vec4 other = (upper - from) * perSight;
  vec4 entries = min(one, other);
  vec4 exits = max(one, other);
  float enters = max(max(entries.x, entries.y), max(entries.z, entries.w));
  float leaves = min(min(exits.x, exits.y), min(exits.z, exits.w));
  if (!(enters <= leaves))
  {
    discard;
  }
  vec2 hit = vec2(centre.z * centre.w, centre.w) + 0.5 * (enters + leaves) * alongSight;
  gl_FragDepth = 1.0 - hit.x / hit.y;
#endif
  //VTK::DepthPeeling::PreColor
  gl_FragData[0] = color;
  //VTK::DepthPeeling::Impl
}
