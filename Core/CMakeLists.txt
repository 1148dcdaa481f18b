find_package(OpenMP REQUIRED COMPONENTS CXX)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(OutcropCore STATIC ${sources})
add_library(Outcrop::Core ALIAS OutcropCore)
target_include_directories(OutcropCore PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(OutcropCore PUBLIC OpenMP::OpenMP_CXX)
outcrop_warnings(OutcropCore)
outcrop_unit_per_folder(OutcropCore ${sources})

# A folder that needs a library says so itself.
file(GLOB_RECURSE needs CONFIGURE_DEPENDS */Libraries.cmake)
foreach(file IN LISTS needs)
  include("${file}")
endforeach()
