# `cpack` in the build folder makes a Debian package of what `cmake --install` gives.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME paraview-outcrop)
set(CPACK_PACKAGE_CONTACT "The Outcrop project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "ParaView plugin for large reservoir, FEM and CAD models")
set(CPACK_PACKAGE_DESCRIPTION "Readers for Eclipse, GRDECL, ROFF and well files, cross-sections,
multiresolution reservoirs, progressive meshes and Far Voxels.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# A plugin fits only the minor version that it was built for.
math(EXPR next "${ParaView_VERSION_MINOR} + 1")
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "paraview (>= ${ParaView_VERSION_MAJOR}.${ParaView_VERSION_MINOR}), paraview (<< ${ParaView_VERSION_MAJOR}.${next})")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS python3-paraview)
set(CPACK_OUTCROP_PLUGIN "${CMAKE_INSTALL_LIBDIR}/${PARAVIEW_PLUGIN_SUBDIR}/Outcrop/Outcrop.so")
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/PackageLink.cmake")
include(CPack)

option(OUTCROP_LOAD_UNASKED "For an installation into ParaView's own prefix: it loads the plugin" OFF)
if(OUTCROP_LOAD_UNASKED)
  install(CODE "set(CPACK_OUTCROP_PLUGIN \"${CPACK_OUTCROP_PLUGIN}\")")
  install(SCRIPT "${CMAKE_CURRENT_LIST_DIR}/PackageLink.cmake")
endif()

# ParaView installs the archives of the modules too, but they are all within the plugin.
install(CODE "file(GLOB archives
  \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_LIBDIR}/libvtkOutcrop*.a\"
  \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_LIBDIR}/${PARAVIEW_PLUGIN_SUBDIR}/Outcrop/libvtkOutcrop*.a\")
if(archives)
  file(REMOVE \${archives})
endif()")

install(FILES README.md LICENSE DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/paraview-outcrop")
install(DIRECTORY Documentation DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/paraview-outcrop"
  PATTERN __pycache__ EXCLUDE)
