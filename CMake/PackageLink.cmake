# Run by CPack on the files of the package. The one folder from which ParaView's programs load
# plugins unasked is plugins/ beside them.

set(folder "${CPACK_TEMPORARY_DIRECTORY}/usr/bin/plugins")
file(MAKE_DIRECTORY "${folder}")
file(CREATE_LINK "../../${CPACK_OUTCROP_PLUGIN}" "${folder}/Outcrop.so" SYMBOLIC)
