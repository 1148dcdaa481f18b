add_subdirectory(Core)

if(OUTCROP_BUILD_PLUGIN)
  include("${PROJECT_SOURCE_DIR}/CMake/ParaViewTests.cmake")
  add_subdirectory(Pipeline)
  add_subdirectory(Launcher)
  add_subdirectory(GUI)
  add_subdirectory(Benchmarks)
endif()
