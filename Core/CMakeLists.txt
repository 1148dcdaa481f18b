find_package(OpenMP REQUIRED COMPONENTS CXX)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(OutcropCore STATIC ${sources})
add_library(Outcrop::Core ALIAS OutcropCore)
target_include_directories(OutcropCore PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(OutcropCore PUBLIC OpenMP::OpenMP_CXX)
outcrop_warnings(OutcropCore)
outcrop_unit_per_folder(OutcropCore ${sources})

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Without fused multiplication every processor rounds alike, which a .pmesh file's predictions
  # depend on. Square roots that set errno cost a branch, and errno is never read for them.
  # These hold for all of Core: a flag for one file would be lost in silence when that moves.
  target_compile_options(OutcropCore PRIVATE -ffp-contract=off -fno-math-errno)
endif()

set(OUTCROP_CORE_OPTIONS "" CACHE STRING "Compiler options for Core alone, such as -O1 in a Debug build")
target_compile_options(OutcropCore PRIVATE ${OUTCROP_CORE_OPTIONS})

# A folder that needs a library says so itself.
file(GLOB_RECURSE needs CONFIGURE_DEPENDS */Libraries.cmake)
foreach(file IN LISTS needs)
  include("${file}")
endforeach()
