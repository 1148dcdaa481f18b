//VTK::System::Dec
//OUTCROP::Options

// Shades a voxel, and makes it a point that covers its pixels. The formulas are those of
// Core/FarVoxels/View/TileShading.cpp and TileVoxels.cpp, and the two must stay alike.

// The bytes of a Voxel of Core/FarVoxels/Model/Node.h, four at a time.
in uvec4 lowAndArea;
in uvec4 highAndKind;
in ivec4 slabNormal;
in ivec4 slabAndNormal;
in uvec4 normalAndFront;
in uvec4 back;
in int partIn;
in float scalarIn;
// In the rows of a SidesTexture.
uniform usampler2D sides;
const int sidesInRow = 64;

// The members of a TileMap, as columns.
uniform mat4 pixelFromDrawn;
uniform mat4 sights;
uniform mat4 across;
uniform vec2 viewportSize;
uniform mat4 viewFromDrawn;
uniform mat4 viewFromNormal;
// -1 under a transform that mirrors.
uniform float outwards;
uniform vec3 ambientTint;
uniform vec3 diffuseTint;
uniform vec3 specularTint;
uniform float opacity;

#include "FarVoxelOutputs.glsl"
#if AS_RECTANGLES
// FarVoxelPoints.geom.glsl passes them on.
#define DECLARE(type, name) type name; flat out type name##OfPoint;
flat out vec4 rectangle;
#else
#define DECLARE(type, name) flat out type name;
#endif
EACH_OUTPUT(DECLARE)

#include "FarVoxelColor.glsl"
#include "Lights.glsl"

const float areaUnit = 1.25 / 255.0;
const float stepsPerVoxel = 8.0;

float signedByte(uint value)
{
  return float(int(value ^ 128u) - 128);
}

// It keeps its length, which is short for a curved surface.
vec3 inView(vec3 normal)
{
  vec3 turned = mat3(viewFromNormal) * normal * outwards;
  return turned * sqrt(dot(normal, normal) / (dot(turned, turned) + 1e-18));
}

vec3 lightOn(vec3 normal)
{
  vec3 diffuse, specular;
  gatherLight(inView(normal), diffuse, specular);
  return ambientTint + diffuseTint * diffuse;
}

// These two give the lit colour and the area as seen from the eye, in faces of a voxel.
vec4 ofFlat(vec3 toEye, out vec3 normal)
{
  normal = vec3(slabAndNormal.zw, signedByte(normalAndFront.x)) / 127.0;
  float facing = dot(normal, toEye);
  normal = facing < 0.0 ? -normal : normal;
  vec3 own = vec3(facing < 0.0 ? back.xyz : normalAndFront.yzw) / 255.0;
  float side = float(lowAndArea.w) * areaUnit;
  return vec4((COLOR_SOURCE == 1 ? own : vec3(1.0)) * lightOn(normal), side * side * abs(facing));
}

void addSide(uvec3 color, uvec3 packedNormal, uint area, vec3 toEye, inout vec4 sum, inout vec3 mean)
{
  vec3 normal = vec3(ivec3(packedNormal ^ 128u) - 128) / 127.0;
  // The shorter a mean normal, the wider its normals spread. Those that face the eye count more.
  float spread = max(0.985 - dot(normal, normal), 1e-4);
  float width = sqrt(3.0 * spread);
  float facing = dot(normal, toEye);
  float share = clamp(0.5 * facing / width + 0.5, 0.0, 1.0);
  float shown = max(share * share * width, facing) + 1e-9;
  normal += min(spread * share / shown, width) * (toEye - facing * normal);
  float side = float(area) * areaUnit;
  float weight = side * side * shown;
  sum += weight * vec4((COLOR_SOURCE == 1 ? vec3(color) / 255.0 : vec3(1.0)) * lightOn(normal), 1.0);
  mean += weight * normal;
}

vec4 ofSides(vec3 toEye, out vec3 normal)
{
  // Seven rows of six bytes: red, green, blue, x, y, z and the area.
  int number = int(back.x | back.y << 8u | back.z << 16u);
  ivec2 first = ivec2(11 * (number % sidesInRow), number / sidesInRow);
#define WORD(index) uvec4 w##index = texelFetch(sides, first + ivec2(index, 0), 0)
  WORD(0); WORD(1); WORD(2); WORD(3); WORD(4); WORD(5); WORD(6); WORD(7); WORD(8); WORD(9); WORD(10);
  vec4 sum = vec4(0.0);
  normal = vec3(0.0);
  addSide(uvec3(w0.x, w1.z, w3.x), uvec3(w4.z, w6.x, w7.z), w9.x, toEye, sum, normal);
  addSide(uvec3(w0.y, w1.w, w3.y), uvec3(w4.w, w6.y, w7.w), w9.y, toEye, sum, normal);
  addSide(uvec3(w0.z, w2.x, w3.z), uvec3(w5.x, w6.z, w8.x), w9.z, toEye, sum, normal);
  addSide(uvec3(w0.w, w2.y, w3.w), uvec3(w5.y, w6.w, w8.y), w9.w, toEye, sum, normal);
  addSide(uvec3(w1.x, w2.z, w4.x), uvec3(w5.z, w7.x, w8.z), w10.x, toEye, sum, normal);
  addSide(uvec3(w1.y, w2.w, w4.y), uvec3(w5.w, w7.y, w8.w), w10.y, toEye, sum, normal);
  normal *= inversesqrt(dot(normal, normal) + 1e-36);
  return vec4(sum.rgb / (sum.a + 1e-30), sum.a);
}

// Returns the area.
float shade(vec3 toEye)
{
  vec3 normal;
  vec4 seen;
  if (highAndKind.w != 0u)
  {
    seen = ofFlat(toEye, normal);
  }
  else
  {
    seen = ofSides(toEye, normal);
  }
  litNormal = inView(normal);
  vec4 base = baseColor(vec3(1.0), scalarIn, partIn);
  shaded = vec4(base.rgb * seen.rgb, base.a * opacity);
#if SPECULAR
  vec3 diffuse, specular;
  gatherLight(litNormal, diffuse, specular);
  shaded.rgb += specularTint * specular;
#endif
  shaded = min(shaded, 1.0);
  return seen.a;
}

vec4 withSlab(vec3 direction)
{
  return vec4(direction, dot(direction, vec3(slabNormal.xyz)) / 127.0);
}

void main()
{
  vec3 size = vec3(highAndKind.xyz) + 1.0 - vec3(lowAndArea.xyz);
  vec4 place = vec4(vec3(lowAndArea.xyz) + 0.5 * size, 1.0);
  viewPosition = (viewFromDrawn * place).xyz;
  centre = pixelFromDrawn * place;
  centre.xyz /= centre.w;
  vec3 sight = mat3(sights) * vec3(centre.xy, 1.0);
  vec3 scaled = sight / max(abs(sight.x), max(abs(sight.y), abs(sight.z)));
  float area = shade(-normalize(scaled));

  // How many pixels a step along each axis moves a point.
  vec2 perX = abs(pixelFromDrawn[0].xy - centre.xy * pixelFromDrawn[0].w) / centre.w;
  vec2 perY = abs(pixelFromDrawn[1].xy - centre.xy * pixelFromDrawn[1].w) / centre.w;
  vec2 perZ = abs(pixelFromDrawn[2].xy - centre.xy * pixelFromDrawn[2].w) / centre.w;
#if COVERAGE
  sight /= centre.w * centre.w;
  area = min(area * stepsPerVoxel * stepsPerVoxel * length(sight),
    dot(size.yzx * size.zxy, abs(sight)));
  perX *= size.x;
  perY *= size.y;
  perZ *= size.z;
  splat.xy = sqrt(perX * perX + perY * perY + perZ * perZ) + 1e-3;
  splat.zw = vec2(area / (splat.x * splat.y), highAndKind.w != 0u ? 1.0 : 2.0);
  vec2 extent = 0.5 * splat.xy + 0.5;
#else
  // A little larger than they say, so that rounding opens no gaps.
  upper = vec4(0.5 * size, float(slabAndNormal.y) / 8.0) + 0.02;
  lower = vec4(-0.5 * size, float(slabAndNormal.x) / 8.0) - 0.02;
  perSight = 1.0 / withSlab(sight + 1e-30);
  right = withSlab(across[0].xyz) * centre.w;
  up = withSlab(across[1].xyz) * centre.w;
  vec2 extent = 1.02 * (perX * upper.x + perY * upper.y + perZ * upper.z);
#endif

  // A point whose centre lies outside the viewport would be lost whole.
  vec2 first = max(ceil(centre.xy - extent), 0.0);
  vec2 last = min(floor(centre.xy + extent), viewportSize - 1.0);
  gl_PointSize = max(last.x - first.x, last.y - first.y) + 1.0;
  gl_Position = vec4((first + last + 1.0) / viewportSize - 1.0, 1.0 - 2.0 * centre.z, 1.0);
  if (centre.w <= 0.0 || any(lessThan(last, first)))
  {
    gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
    gl_PointSize = 1.0;
  }
  else
  {
    // Its edges then lie between pixels, whatever the rules for filling them.
    gl_Position.xy += mod(last - first + gl_PointSize + 1.0, 2.0) *
      (1.0 - 2.0 * step(0.0, gl_Position.xy)) / viewportSize;
  }
#if AS_RECTANGLES
  rectangle = 2.0 * vec4(first, last + 1.0) / viewportSize.xyxy - 1.0;
#define PASS_ON(type, name) name##OfPoint = name;
  EACH_OUTPUT(PASS_ON)
#endif
}
