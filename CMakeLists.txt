cmake_minimum_required(VERSION 3.21)
# ParaView's package needs C for its MPI and HDF5 checks.
project(Outcrop VERSION 0.1.0 LANGUAGES C CXX)

option(OUTCROP_BUILD_PLUGIN "Build the ParaView plugin; off builds Core alone" ON)
option(OUTCROP_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(GNUInstallDirs)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")

include(CMake/Unity.cmake)
include(CMake/Warnings.cmake)

add_subdirectory(Core)
if(OUTCROP_BUILD_PLUGIN)
  include(CMake/Plugin.cmake)
  include(CMake/Package.cmake)
endif()
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(Testing)
endif()
