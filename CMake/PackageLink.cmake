# Run by CPack on the files of a package, or at the end of an installation. The one folder from which
# ParaView's programs load plugins unasked is plugins/ beside them.

set(folder "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/bin/plugins")
if(CPACK_TEMPORARY_DIRECTORY)
  set(folder "${CPACK_TEMPORARY_DIRECTORY}/usr/bin/plugins")
endif()
file(MAKE_DIRECTORY "${folder}")
file(CREATE_LINK "../../${CPACK_OUTCROP_PLUGIN}" "${folder}/Outcrop.so" SYMBOLIC)
