# ParaView's package looks for Python, and must get the one that ParaView was built with rather
# than, say, a pyenv that comes first on PATH. A distribution keeps the two side by side.
find_path(OUTCROP_PARAVIEW_BINDIR pvpython PATH_SUFFIXES bin
  NO_SYSTEM_ENVIRONMENT_PATH REQUIRED
  DOC "The folder of paraview, pvpython, pvbatch and pvserver")
if(NOT DEFINED Python3_EXECUTABLE AND EXISTS "${OUTCROP_PARAVIEW_BINDIR}/python3")
  set(Python3_EXECUTABLE "${OUTCROP_PARAVIEW_BINDIR}/python3" CACHE FILEPATH "ParaView's Python")
endif()

find_package(ParaView 5.11 REQUIRED)
option(OUTCROP_BUILD_GUI "Build the widgets of the Display panel, which need Qt" ${PARAVIEW_USE_QT})

include(CMake/Modules.cmake)

set(BUILD_SHARED_LIBS ON)
paraview_plugin_scan(
  PLUGIN_FILES "${PROJECT_SOURCE_DIR}/paraview.plugin"
  PROVIDES_PLUGINS plugins
  ENABLE_BY_DEFAULT ON)

# ParaView adds the folder of the plugin file as a subdirectory, which the top folder cannot be.
set_property(GLOBAL PROPERTY _paraview_plugin_Outcrop_file
  "${PROJECT_SOURCE_DIR}/Plugins/paraview.plugin")

paraview_plugin_build(
  RUNTIME_DESTINATION "${CMAKE_INSTALL_BINDIR}"
  LIBRARY_DESTINATION "${CMAKE_INSTALL_LIBDIR}"
  LIBRARY_SUBDIRECTORY "${PARAVIEW_PLUGIN_SUBDIR}"
  INSTALL_HEADERS OFF
  PLUGINS ${plugins})

set(OUTCROP_RUN "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/outcrop-run")
add_subdirectory(Plugins/Launcher)
add_subdirectory(Plugins/Tools)
