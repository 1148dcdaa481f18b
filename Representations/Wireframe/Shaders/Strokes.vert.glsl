//VTK::System::Dec
//OUTCROP::Options

// Six vertices make a rectangle on the screen round each stroke.

uniform samplerBuffer strokeEnds;
uniform mat4 viewFromDrawn;
uniform mat4 clipFromView;
uniform vec2 viewportSize;
// The distance of the near plane, or 0 in parallel projection.
uniform float nearest;
// Of a line and of a dot, in fragments.
uniform vec2 strokeRadii;

out vec3 viewPosition;
out vec3 viewNormal;
out float share;
out float height;
// Along and across it, in radii from its first end.
noperspective out vec2 fromStart;
flat out float strokeLength;
flat out int stroke;

void main()
{
  stroke = gl_VertexID / 6;
  int corner = gl_VertexID % 6;
  bool isLast = corner == 1 || corner == 2 || corner == 4;
  float side = corner == 2 || corner >= 4 ? 1.0 : -1.0;
  vec3 first = texelFetch(strokeEnds, 2 * stroke).xyz;
  vec3 last = texelFetch(strokeEnds, 2 * stroke + 1).xyz;
  vec3 a = (viewFromDrawn * vec4(first, 1.0)).xyz;
  vec3 b = (viewFromDrawn * vec4(last, 1.0)).xyz;

  // What is behind the eye has no place on the screen.
  vec2 beyond = nearest > 0.0 ? -vec2(a.z, b.z) - nearest : vec2(1.0);
  float crossing = beyond.x / (beyond.x - beyond.y);
  vec2 shares = vec2(beyond.x < 0.0 ? crossing : 0.0, beyond.y < 0.0 ? crossing : 1.0);
  vec4 from = clipFromView * vec4(mix(a, b, shares.x), 1.0);
  vec4 to = clipFromView * vec4(mix(a, b, shares.y), 1.0);
  vec2 way = (to.xy / to.w - from.xy / from.w) * 0.5 * viewportSize;
  vec2 along = length(way) > 1e-3 ? normalize(way) : vec2(1.0, 0.0);
  float radius = first == last ? strokeRadii.y : strokeRadii.x;

  share = isLast ? shares.y : shares.x;
  height = mix(first.z, last.z, share);
  viewPosition = mix(a, b, share);
  viewNormal = vec3(0.0, 0.0, 1.0);
  strokeLength = length(way) / radius;
  fromStart = vec2(isLast ? strokeLength + 1.0 : -1.0, side);

  // It stands out from the face that it lies on, as a pipe of that radius would.
  float w = isLast ? to.w : from.w;
  float lift = 1.5 * radius * 2.0 * w / (viewportSize.y * clipFromView[1][1]);
  vec3 sight = nearest > 0.0 ? normalize(viewPosition) : vec3(0.0, 0.0, -1.0);
  gl_Position = clipFromView * vec4(viewPosition - sight * lift, 1.0);
  vec2 offset = (along * (isLast ? 1.0 : -1.0) + vec2(-along.y, along.x) * side) * radius;
  gl_Position.xy += offset * 2.0 / viewportSize * gl_Position.w;
  gl_Position.z = max(gl_Position.z, -gl_Position.w);
  gl_Position = max(beyond.x, beyond.y) < 0.0 ? vec4(2.0, 2.0, 2.0, 1.0) : gl_Position;
}
