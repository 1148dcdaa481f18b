// Where natural coordinates lie in a piece's frame. Core/Sections/Locator/CurvedShapes.h describes
// the buffers.

struct Mapped
{
  // From the point that is sought.
  vec3 miss;
  mat3 slopes;
  // The denominator of a rational cell, which multiplies both.
  float weight;
};

#if SHAPE_TERMS > 0

uniform isamplerBuffer pieceShapes;

struct TenTerms
{
  mat4x3 even;
  mat4x3 odd;
  mat2x3 last;
};

struct Shape
{
  TenTerms a, b, c;
  float scale;
};

TenTerms tenTermsOf(int piece, int block, inout float scale)
{
  if (10 * block >= SHAPE_TERMS)
  {
    return TenTerms(mat4x3(0.0), mat4x3(0.0), mat2x3(0.0));
  }
  int first = 4 * (piece * ((SHAPE_TERMS + 9) / 10) + block);
  ivec4 a = texelFetch(pieceShapes, first), b = texelFetch(pieceShapes, first + 1);
  ivec4 c = texelFetch(pieceShapes, first + 2), d = texelFetch(pieceShapes, first + 3);
  ivec3 last = ivec3(a.w, b.w, c.w);
  scale = exp2(float(d.w));
  return TenTerms(mat4x3(vec3(a.xyz), vec3(b.xyz), vec3(c.xyz), vec3(d.xyz)),
    mat4x3(vec3(a.xyz << 16), vec3(b.xyz << 16), vec3(c.xyz << 16), vec3(d.xyz << 16)),
    mat2x3(vec3(last), vec3(last << 16)));
}

Shape shapeOf(int piece)
{
  float scale;
  TenTerms a = tenTermsOf(piece, 0, scale);
  TenTerms b = tenTermsOf(piece, 1, scale);
  TenTerms c = tenTermsOf(piece, 2, scale);
  return Shape(a, b, c, scale);
}

// The value and the slope of a + b t + c t t.
mat2x3 parabola(vec3 a, vec3 b, vec3 c, float t)
{
  vec3 inner = b + c * t;
  return mat2x3(a + inner * t, inner + c * t);
}

// The same of three of those along x: the value, and the slopes along x and y.
mat3 layerOf(mat2x3 a, mat2x3 b, mat2x3 c, float y)
{
  mat2x3 value = parabola(a[0], b[0], c[0], y);
  return mat3(value[0], a[1] + (b[1] + c[1] * y) * y, value[1]);
}

// The compiler drops the terms that a kind of cell lacks, as they are constant zeros.
Mapped mappedAt(Shape shape, vec3 at, vec3 centre, vec3 target)
{
  TenTerms a = shape.a, b = shape.b, c = shape.c;
  vec3 u = at - centre;
  mat3 low = layerOf(parabola(a.even[0], a.odd[0], a.even[2], u.x),
    parabola(a.even[1], a.odd[3], b.even[0], u.x), parabola(a.odd[2], b.even[1], c.even[0], u.x), u.y);
  mat3 middle = layerOf(parabola(a.odd[1], a.last[0], b.odd[0], u.x),
    parabola(a.last[1], b.even[3], b.odd[3], u.x), parabola(b.odd[1], b.last[0], c.odd[1], u.x), u.y);
  mat3 high = layerOf(parabola(a.even[3], b.even[2], c.odd[0], u.x),
    parabola(b.odd[2], b.last[1], c.even[2], u.x), parabola(c.even[1], c.odd[2], c.even[3], u.x), u.y);
  mat3 inner = middle + high * u.z;
  mat3 sum = low + inner * u.z;
  return Mapped(at - target + sum[0] * shape.scale,
    mat3(1.0) + mat3(sum[1], sum[2], inner[0] + high[0] * u.z) * shape.scale, 1.0);
}

#else

uniform samplerBuffer pieceShapes;

struct Shape
{
  int first;
};

Shape shapeOf(int piece)
{
  return Shape(piece * TERMS);
}

// The columns are the value, and its slopes along the axes that have been summed over.
Mapped mappedAt(Shape shape, vec3 at, vec3 centre, vec3 target)
{
  vec3 u = at - centre;
  int place = shape.first;
  mat4 sum = mat4(0.0);
  for (int z = DEGREE_Z; z >= 0; --z)
  {
    mat3x4 layer = mat3x4(0.0);
    for (int y = DEGREE_Y - SIMPLEX_TERMS * z; y >= 0; --y)
    {
      mat2x4 row = mat2x4(0.0);
      for (int x = DEGREE_X - SIMPLEX_TERMS * (y + z); x >= 0; --x)
      {
        row = row * u.x + mat2x4(texelFetch(pieceShapes, place++), row[0]);
      }
      layer = layer * u.y + mat3x4(row[0], row[1], layer[0]);
    }
    sum = sum * u.z + mat4(layer[0], layer[1], layer[2], sum[0]);
  }
#if RATIONAL_TERMS
  return Mapped(sum[0].xyz - target * sum[0].w,
    mat3(sum[1].xyz - target * sum[1].w, sum[2].xyz - target * sum[2].w, sum[3].xyz - target * sum[3].w),
    sum[0].w);
#else
  return Mapped(sum[0].xyz - target, mat3(sum[1].xyz, sum[2].xyz, sum[3].xyz), 1.0);
#endif
}

#endif
