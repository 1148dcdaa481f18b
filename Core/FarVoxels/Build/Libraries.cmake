find_package(embree 3.6 REQUIRED)
find_package(assimp 5 REQUIRED)
target_link_libraries(OutcropCore PRIVATE embree assimp::assimp)

# Square roots that set errno cannot be vector instructions.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set_source_files_properties(FarVoxels/View/TileShading.cpp FarVoxels/View/TileRaster.cpp
    PROPERTIES COMPILE_OPTIONS "-fno-math-errno;-Wno-psabi" SKIP_UNITY_BUILD_INCLUSION ON)
endif()
