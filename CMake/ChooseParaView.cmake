# Decides which ParaView to build for, before any library is sought: its prefix is searched first,
# so that the plugin and ParaView share their libraries.

# Sets `result` to the folder of the CMake package in or below `root`, or to nothing.
function(_outcrop_paraview_below root result)
  set(${result} "" PARENT_SCOPE)
  foreach(folder IN ITEMS . lib*/cmake/paraview* lib/*/cmake/paraview*)
    file(GLOB found "${root}/${folder}/paraview-config.cmake")
    if(root AND found)
      list(GET found -1 found)
      cmake_path(NORMAL_PATH found)
      cmake_path(GET found PARENT_PATH found)
      set(${result} "${found}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

if(NOT ParaView_DIR AND NOT "$ENV{ParaView_DIR}" STREQUAL "")
  file(REAL_PATH "$ENV{ParaView_DIR}" ParaView_DIR)
endif()
if(ParaView_DIR)
  _outcrop_paraview_below("${ParaView_DIR}" package)
  if(NOT package)
    message(FATAL_ERROR "ParaView_DIR is ${ParaView_DIR}, which has no paraview-config.cmake. "
      "Name a ParaView that has headers: the binaries of paraview.org have none.")
  endif()
else()
  foreach(root IN LISTS ParaView_ROOT CMAKE_PREFIX_PATH ITEMS "$ENV{CONDA_PREFIX}" /usr/local /usr)
    _outcrop_paraview_below("${root}" package)
    if(package)
      break()
    endif()
  endforeach()
endif()

if(package)
  set(ParaView_DIR "${package}")
  set(ParaView_DIR "${package}" CACHE PATH "The folder of ParaView's CMake package" FORCE)
  find_path(OUTCROP_PARAVIEW_BINDIR pvpython NO_DEFAULT_PATH
    PATHS "${package}/bin" "${package}/../../../bin" "${package}/../../../../bin")
endif()
find_path(OUTCROP_PARAVIEW_BINDIR pvpython REQUIRED
  DOC "The folder of paraview, pvpython, pvbatch and pvserver")
get_filename_component(OUTCROP_PARAVIEW_PREFIX "${OUTCROP_PARAVIEW_BINDIR}/.." ABSOLUTE)

if(NOT OUTCROP_PARAVIEW_PREFIX MATCHES "^/(usr)?$")
  list(APPEND CMAKE_PREFIX_PATH "${OUTCROP_PARAVIEW_PREFIX}")
  # Its libraries may need a newer C++ library than the compiler's, which it then has beside them.
  add_link_options("-L${OUTCROP_PARAVIEW_PREFIX}/lib")
  list(APPEND CMAKE_BUILD_RPATH "${OUTCROP_PARAVIEW_PREFIX}/lib")
  list(APPEND CMAKE_INSTALL_RPATH "${OUTCROP_PARAVIEW_PREFIX}/lib")
endif()

# ParaView's package looks for Python, and must get the one that ParaView was built with rather
# than, say, a pyenv that comes first on PATH. A distribution keeps the two side by side.
if(NOT DEFINED Python3_EXECUTABLE AND EXISTS "${OUTCROP_PARAVIEW_BINDIR}/python3")
  set(Python3_EXECUTABLE "${OUTCROP_PARAVIEW_BINDIR}/python3" CACHE FILEPATH "ParaView's Python")
endif()
