# Only CGAL's half-edge structure is used, which needs none of its number types or libraries.
find_path(OUTCROP_CGAL_INCLUDE_DIR CGAL/Surface_mesh.h REQUIRED)
target_include_directories(OutcropCore SYSTEM PRIVATE "${OUTCROP_CGAL_INCLUDE_DIR}")
target_compile_definitions(OutcropCore PRIVATE
  CGAL_DISABLE_GMP CGAL_NDEBUG CGAL_DISABLE_ROUNDING_MATH_CHECK)
