find_package(OpenMP REQUIRED COMPONENTS CXX)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(OutcropCore STATIC ${sources})
add_library(Outcrop::Core ALIAS OutcropCore)
target_include_directories(OutcropCore PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(OutcropCore PUBLIC OpenMP::OpenMP_CXX)
outcrop_warnings(OutcropCore)

# In a unity build each folder is one unit, as it is for clang-tidy.
set_target_properties(OutcropCore PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME folder)
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${folder}")
endforeach()

# A folder that needs a library says so itself.
file(GLOB needs CONFIGURE_DEPENDS */Libraries.cmake)
foreach(file IN LISTS needs)
  include("${file}")
endforeach()
