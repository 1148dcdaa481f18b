// A block's colour, whose red is negative if it has none of its own, and its opacity.

#if BLOCK_LOOKS
uniform isamplerBuffer itemBlocks;
uniform samplerBuffer blockLooks;

vec4 lookOf(int item)
{
  return texelFetch(blockLooks, texelFetch(itemBlocks, item).x);
}
#endif
