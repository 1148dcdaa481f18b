// The share of a fragment that lines cover. Distances are in fragments.

uniform vec3 edgeColor;
uniform float lineWidth;
// Of a fragment, in pixels of the window.
uniform float pixelSize;

float coverOfLine(float away)
{
  return clamp(0.5 + 0.5 * lineWidth - away, 0.0, min(lineWidth, 1.0));
}

// A COARSE fragment stands for several pixels, and so for more lines than the nearest.
float withLine(float cover, float more)
{
  return cover + more - cover * more;
}

// Of lines side by side. Where they are too close to be told apart, it is their mean.
float coverOfLines(float away, float apart)
{
  return mix(min(lineWidth / apart, 1.0), coverOfLine(away) + coverOfLine(apart - away),
    smoothstep(1.0, 2.0, apart));
}
