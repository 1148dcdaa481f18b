find_package(OpenMP REQUIRED COMPONENTS CXX)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(OutcropCore STATIC ${sources})
add_library(Outcrop::Core ALIAS OutcropCore)
target_include_directories(OutcropCore PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(OutcropCore PUBLIC OpenMP::OpenMP_CXX)
outcrop_warnings(OutcropCore)

# A folder that needs a library says so itself.
file(GLOB needs CONFIGURE_DEPENDS */Libraries.cmake)
foreach(file IN LISTS needs)
  include("${file}")
endforeach()
