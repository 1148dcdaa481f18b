file(GLOB proxies CONFIGURE_DEPENDS XML/*.xml)

paraview_add_plugin(Outcrop
  VERSION "${PROJECT_VERSION}"
  MODULES Outcrop::Filters Outcrop::Readers Outcrop::Representations
  MODULE_FILES
    "${PROJECT_SOURCE_DIR}/Filters/vtk.module"
    "${PROJECT_SOURCE_DIR}/Readers/vtk.module"
    "${PROJECT_SOURCE_DIR}/Representations/vtk.module"
  SERVER_MANAGER_XML ${proxies})
