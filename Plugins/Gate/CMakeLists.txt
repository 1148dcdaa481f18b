# Gate.cpp says why the plugin is two files. ParaView passes over the second, for its suffix.
set(version "${ParaView_VERSION_MAJOR}.${ParaView_VERSION_MINOR}")
set_target_properties(Outcrop PROPERTIES SUFFIX ".so.${version}")

# outcrop_add_gate(TARGET FOLDER [DEFINITION...])
function(outcrop_add_gate target folder)
  add_library(${target} MODULE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Gate.cpp")
  set_target_properties(${target} PROPERTIES OUTPUT_NAME Outcrop PREFIX ""
    LIBRARY_OUTPUT_DIRECTORY "${folder}" SKIP_BUILD_RPATH ON INSTALL_RPATH "")
  target_compile_definitions(${target} PRIVATE ${ARGN}
    "OUTCROP_PLUGIN_FILE=\"$<TARGET_FILE_NAME:Outcrop>\""
    "OUTCROP_PARAVIEW_PREFIX=\"${OUTCROP_PARAVIEW_PREFIX}\"")
  target_link_options(${target} PRIVATE LINKER:--as-needed)
  target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS})
  outcrop_warnings(${target})
endfunction()

set(folder "${CMAKE_INSTALL_LIBDIR}/${PARAVIEW_PLUGIN_SUBDIR}/Outcrop")
outcrop_add_gate(OutcropGate "${CMAKE_BINARY_DIR}/${folder}"
  "OUTCROP_PARAVIEW_VERSION=\"${version}\""
  "OUTCROP_PARAVIEW_LIBRARY=\"$<TARGET_SONAME_FILE_NAME:ParaView::RemotingCore>\""
  "OUTCROP_VTK_VERSION=\"${VTK_MAJOR_VERSION}.${VTK_MINOR_VERSION}\""
  "OUTCROP_VTK_LIBRARY=\"$<TARGET_SONAME_FILE_NAME:VTK::CommonCore>\"")
install(TARGETS OutcropGate LIBRARY DESTINATION "${folder}")
add_dependencies(OutcropRuntime OutcropGate)
