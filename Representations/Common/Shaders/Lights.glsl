// The view's lights, for either stage. The including shader declares viewPosition.

uniform float specularPower;

#if LIGHT_COUNT > 0
uniform vec3 lightColors[LIGHT_COUNT];
uniform vec3 lightDirections[LIGHT_COUNT];
// w is 1 for a light that has a position.
uniform vec4 lightPositions[LIGHT_COUNT];
uniform vec3 lightAttenuations[LIGHT_COUNT];
// The cosine of the cone's angle, or -1 without a cone, and the exponent.
uniform vec2 lightCones[LIGHT_COUNT];
#endif

#if LIGHT_COUNT > 0
void addLight(int light, vec3 normal, inout vec3 diffuse, inout vec3 specular)
{
  vec3 direction = lightDirections[light];
  vec3 strength = lightColors[light];
#if POSITIONAL_LIGHTS
  if (lightPositions[light].w != 0.0)
  {
    vec3 ray = viewPosition - lightPositions[light].xyz;
    float range = length(ray);
    float inCone = dot(ray, direction) / range;
    vec2 cone = lightCones[light];
    direction = ray / range;
    strength /= dot(lightAttenuations[light], vec3(1.0, range, range * range));
    strength *= cone.x == -1.0 ? 1.0 : inCone >= cone.x ? pow(inCone, cone.y) : 0.0;
  }
#endif
  float facing = max(0.0, -dot(normal, direction));
  diffuse += facing * strength;
#if SPECULAR
  float mirrored = dot(reflect(direction, normal), normalize(-viewPosition));
  specular += sign(facing) * pow(max(1e-6, mirrored), specularPower) * strength;
#endif
}
#endif

void gatherLight(vec3 normal, out vec3 diffuse, out vec3 specular)
{
  diffuse = vec3(0.0);
  specular = vec3(0.0);
#if LIGHT_COUNT == 5
  // The light kit, written out.
  addLight(0, normal, diffuse, specular);
  addLight(1, normal, diffuse, specular);
  addLight(2, normal, diffuse, specular);
  addLight(3, normal, diffuse, specular);
  addLight(4, normal, diffuse, specular);
#elif LIGHT_COUNT > 0
  for (int light = 0; light < LIGHT_COUNT; ++light)
  {
    addLight(light, normal, diffuse, specular);
  }
#endif
}
