// What the fragments of a voxel get from FarVoxelPoints.vert.glsl.

// `centre` is x and y in pixels, the nearness, and w.
#define EACH_COMMON(DO) DO(vec4, shaded) DO(vec3, viewPosition) DO(vec3, litNormal) DO(vec4, centre)
#if COVERAGE
// The sides of the splat, the voxel's area over the splat's, and how many layers it stands for.
#define EACH_OUTPUT(DO) EACH_COMMON(DO) DO(vec4, splat)
#else
// For three pairs of planes along the axes and one along the slab.
#define EACH_OUTPUT(DO) EACH_COMMON(DO) DO(vec4, lower) DO(vec4, upper) DO(vec4, perSight) DO(vec4, right) DO(vec4, up)
#endif
