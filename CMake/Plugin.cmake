find_package(ParaView 5.11 REQUIRED)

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
