// The values within a curved cell or face, from TERMS coefficients for each. Core/Curved/Terms.h
// gives their order. `at` is measured from the element's centre.

uniform samplerBuffer coefficients;

#if QUADRATIC_TERMS

vec4 fourTerms(int element, int first, int texel, vec4 monomials)
{
#if VALUES_ARE_VECTORS || VALUES_ARE_COLORS
  int place = (element * TERMS + first) * VALUE_TEXELS + texel;
  return mat4(texelFetch(coefficients, place), texelFetch(coefficients, place + VALUE_TEXELS),
           first + 2 < TERMS ? texelFetch(coefficients, place + 2 * VALUE_TEXELS) : vec4(0.0),
           first + 3 < TERMS ? texelFetch(coefficients, place + 3 * VALUE_TEXELS) : vec4(0.0)) *
    monomials;
#else
  return vec4(dot(texelFetch(coefficients, element * TERM_GROUPS + first / 4), monomials));
#endif
}

vec4 polynomialAt(int element, int texel, vec3 at)
{
  vec3 squares = at * at;
  vec3 pairs = at.xxy * at.yzz;
  vec4 sum = fourTerms(element, 0, texel, vec4(1.0, at)) +
    fourTerms(element, 4, texel, vec4(squares, pairs.x)) +
    fourTerms(element, 8, texel, vec4(pairs.yz, squares.x * at.yz));
  float triple = pairs.x * at.z;
#if TERMS > 10
  sum += fourTerms(element, 12, texel, squares.yyzz * at.xzxy) +
    fourTerms(element, 16, texel, triple * vec4(1.0, at));
#endif
#if TERMS > 20
  sum += fourTerms(element, 20, texel, vec4(pairs * pairs, triple * pairs.x)) +
    fourTerms(element, 24, texel, triple * vec4(pairs.yz, triple, 0.0));
#endif
  return sum;
}

#else

vec4 polynomialAt(int element, int texel, vec3 at)
{
#if VALUES_ARE_VECTORS || VALUES_ARE_COLORS
  int place = element * TERMS * VALUE_TEXELS + texel;
#else
  int place = element * TERM_GROUPS;
  vec4 powers = vec4(at.x * at.x * at.x, at.x * at.x, at.x, 1.0);
#endif
  vec4 sum = vec4(0.0);
  for (int z = DEGREE_Z; z >= 0; --z)
  {
    vec4 layer = vec4(0.0);
    for (int y = DEGREE_Y - SIMPLEX_TERMS * z; y >= 0; --y)
    {
      vec4 row = vec4(0.0);
#if VALUES_ARE_VECTORS || VALUES_ARE_COLORS
      for (int x = DEGREE_X - SIMPLEX_TERMS * (y + z); x >= 0; --x)
      {
        row = row * at.x + texelFetch(coefficients, place);
        place += VALUE_TEXELS;
      }
#else
      for (int x = DEGREE_X - SIMPLEX_TERMS * (y + z); x >= 0; x -= 4)
      {
        row.x = row.x * powers.x * at.x + dot(texelFetch(coefficients, place++), powers);
      }
#endif
      layer = layer * at.y + row;
    }
    sum = sum * at.z + layer;
  }
  return sum;
}

#endif

vec4 valueIn(int element, int texel, vec3 at)
{
#if RATIONAL_TERMS
  return polynomialAt(2 * element, texel, at) / polynomialAt(2 * element + 1, 0, at).x;
#else
  return polynomialAt(element, texel, at);
#endif
}
