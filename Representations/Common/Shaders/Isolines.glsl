// Lines of equal value. Core/Raster/Isolines.h describes the table.

#if ISOLINES

uniform samplerBuffer isolineTable;
// Of the table: the first place, and the entries for a unit of place.
uniform vec2 isolineSpan;
// The fourth is their width in fragments.
uniform vec4 isolineStyle;

// `place` is that of ColorMap.glsl, and `slopes` are its changes from one fragment to the next.
vec4 withIsolines(vec4 color, float place, vec2 slopes)
{
  float entry = clamp((place - isolineSpan.x) * isolineSpan.y, 0.0, float(ISOLINES - 1));
  vec2 nearest = texelFetch(isolineTable, isnan(entry) ? 0 : int(entry)).xy;
  float slope = length(slopes);
  float away = abs(place - nearest.x) / slope;
  float width = isolineStyle.a;
  // Lines that would merge fade, and a plateau at a line's very value is no line.
  float cover = clamp(0.5 + 0.5 * width - away, 0.0, min(width, 1.0)) *
    smoothstep(1.0, 2.0 + width, nearest.y / slope);
  return slope > 1e-6 && away < width + 1.0 ? vec4(mix(color.rgb, isolineStyle.rgb, cover), color.a) : color;
}

#endif
