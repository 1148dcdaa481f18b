find_package(meshoptimizer QUIET)
if(meshoptimizer_FOUND)
  add_executable(OutcropProgressivePeers EXCLUDE_FROM_ALL ProgressivePeers.cpp)
  find_path(OUTCROP_EIGEN_INCLUDE_DIR Eigen/Dense PATH_SUFFIXES eigen3 REQUIRED)
  target_include_directories(OutcropProgressivePeers SYSTEM PRIVATE
    "${OUTCROP_CGAL_INCLUDE_DIR}" "${OUTCROP_EIGEN_INCLUDE_DIR}")
  target_compile_definitions(OutcropProgressivePeers PRIVATE
    CGAL_DISABLE_GMP CGAL_DISABLE_ROUNDING_MATH_CHECK CGAL_EIGEN3_ENABLED)
  target_link_libraries(OutcropProgressivePeers PRIVATE meshoptimizer::meshoptimizer)
  outcrop_warnings(OutcropProgressivePeers)
  # GCC finds fault with the matrices in CGAL's quadrics.
  target_compile_options(OutcropProgressivePeers PRIVATE
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  add_dependencies(OutcropBenchmarks OutcropProgressivePeers)
endif()
