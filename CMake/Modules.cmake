# outcrop_add_module(NAME)
#
# Makes the VTK module Outcrop::NAME from the folders below. Classes named vtkOutcrop* and
# vtkSMOutcrop* are wrapped for proxies, except mappers, which only their representations use.
# Further arguments are sources.
function(outcrop_add_module name)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cxx)
  set(classes)
  set(folders)
  set(sources ${ARGN})
  foreach(file IN LISTS files)
    if(file MATCHES "/vtk(SM)?Outcrop" AND NOT file MATCHES "Mapper\\.cxx$")
      cmake_path(REMOVE_EXTENSION file OUTPUT_VARIABLE class)
      list(APPEND classes ${class})
      cmake_path(GET file PARENT_PATH folder)
      list(APPEND folders "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/${folder}>")
    else()
      list(APPEND sources ${file})
    endif()
  endforeach()
  vtk_module_add_module(Outcrop::${name} FORCE_STATIC HEADER_DIRECTORIES
    CLASSES ${classes} SOURCES ${sources})
  # The wrappers include a header by its bare name.
  vtk_module_include(Outcrop::${name} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>" ${folders})
  vtk_module_link(Outcrop::${name} PRIVATE Outcrop::Core)
  outcrop_warnings(${name})
  outcrop_unit_per_folder(${name} ${files})
endfunction()
