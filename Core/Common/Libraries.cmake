find_package(hwy 1.0 REQUIRED)
target_link_libraries(OutcropCore PUBLIC hwy::hwy)

# Simd.h has eight lanes, so it gains nothing from sets beyond AVX2. It keeps vectors in structs,
# which those of no fixed size do not allow.
target_compile_definitions(OutcropCore PUBLIC
  HWY_DISABLED_TARGETS=OUTCROP_UNUSED_TARGETS
  "OUTCROP_UNUSED_TARGETS=((HWY_AVX2-1)|HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
