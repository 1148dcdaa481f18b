# The simplifier's inner loops take square roots that are never of a negative number, and pass wide
# vectors only to functions that are inlined.
file(GLOB collapsing CONFIGURE_DEPENDS Progressive/Simplify/Collapse*.cpp)
set_source_files_properties(${collapsing} PROPERTIES COMPILE_OPTIONS "-fno-math-errno;-Wno-psabi")

# A file's predictions must round alike on every processor.
set_source_files_properties(Formats/Pmesh/PmeshPositions.cpp PROPERTIES
  COMPILE_OPTIONS -ffp-contract=off SKIP_UNITY_BUILD_INCLUSION ON)

# Only CGAL's half-edge structure is used, which needs none of its number types or libraries.
find_path(OUTCROP_CGAL_INCLUDE_DIR CGAL/Surface_mesh.h REQUIRED)
target_include_directories(OutcropCore SYSTEM PRIVATE "${OUTCROP_CGAL_INCLUDE_DIR}")
set_source_files_properties(Progressive/Simplify/HalfEdgeMesh.cpp PROPERTIES
  COMPILE_DEFINITIONS "CGAL_DISABLE_GMP;CGAL_NDEBUG;CGAL_DISABLE_ROUNDING_MATH_CHECK"
  SKIP_UNITY_BUILD_INCLUSION ON)
