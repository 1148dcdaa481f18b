// The bricked 3D property texture. Core/Reservoir/Skin/PropertyBricks.h describes it. It is
// filtered here, as a GPU's own filter has 8-bit weights and would spread NaN.

uniform isamplerBuffer brickPages;
uniform samplerBuffer values;

const int storedSide = 4 + 2 * BRICK_RIM;
const ivec3 texelSteps = ivec3(1, storedSide, storedSide * storedSide);

struct Hit
{
  int texel;
  // Where to filter, in cells from the centre of that texel.
  vec3 offset;
};

int stepsTo(ivec3 place, ivec3 steps)
{
  return place.x * steps.x + place.y * steps.y + place.z * steps.z;
}

Hit hitAt(int block, ivec3 cell, vec3 smoothAt)
{
  int brick = texelFetch(brickPages, 512 * block + stepsTo(cell >> 2, ivec3(1, 8, 64))).x;
  return Hit(brick + stepsTo((cell & 3) + BRICK_RIM, texelSteps),
    clamp(smoothAt - vec3(cell) - 0.5, -1.0, 1.0));
}

vec4 texelAt(int texel, int part)
{
  return texelFetch(values, texel * VALUE_TEXELS + part);
}

#if SMOOTH_VALUES

// A neighbour without a value takes no part.
vec4 neighbour(int texel, int part, vec4 own)
{
  vec4 value = texelAt(texel, part);
  return isnan(value.x) ? own : value;
}

vec4 valueAt(Hit hit, int part)
{
  ivec3 to = (ivec3(greaterThan(hit.offset, vec3(0.0))) * 2 - 1) * texelSteps;
  vec3 share = abs(hit.offset);
  int at = hit.texel;
  vec4 own = texelAt(at, part);
  vec4 near = mix(mix(own, neighbour(at + to.x, part, own), share.x),
    mix(neighbour(at + to.y, part, own), neighbour(at + to.x + to.y, part, own), share.x), share.y);
  at += to.z;
  vec4 far = mix(mix(neighbour(at, part, own), neighbour(at + to.x, part, own), share.x),
    mix(neighbour(at + to.y, part, own), neighbour(at + to.x + to.y, part, own), share.x), share.y);
  return mix(near, far, share.z);
}

#else

vec4 valueAt(Hit hit, int part)
{
  return texelAt(hit.texel, part);
}

#endif
