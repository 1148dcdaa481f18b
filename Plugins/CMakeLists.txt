file(GLOB proxies CONFIGURE_DEPENDS XML/*.xml)

paraview_add_plugin(Outcrop
  VERSION "${PROJECT_VERSION}"
  MODULES Outcrop::Readers
  MODULE_FILES "${PROJECT_SOURCE_DIR}/Readers/vtk.module"
  SERVER_MANAGER_XML ${proxies})
