find_package(OpenMP REQUIRED COMPONENTS CXX)

add_library(OutcropCore STATIC)
add_library(Outcrop::Core ALIAS OutcropCore)
target_include_directories(OutcropCore PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(OutcropCore PUBLIC OpenMP::OpenMP_CXX)
outcrop_warnings(OutcropCore)

add_subdirectory(Common)
add_subdirectory(Formats)
add_subdirectory(Reservoir)
add_subdirectory(Sections)
add_subdirectory(Wireframe)
