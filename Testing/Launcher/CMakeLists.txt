# The gate of a plugin for another ParaView, whose libraries have other names or the very same.
set(paraview "OUTCROP_PARAVIEW_VERSION=\"4.4\"" "OUTCROP_VTK_VERSION=\"6.3\"")
outcrop_add_gate(OutcropGateOtherNames "${CMAKE_CURRENT_BINARY_DIR}/other-names" ${paraview}
  "OUTCROP_PARAVIEW_LIBRARY=\"libvtkRemotingCore-pv4.4.so.1\""
  "OUTCROP_VTK_LIBRARY=\"libvtkCommonCore-pv4.4.so.1\"")
outcrop_add_gate(OutcropGateSameNames "${CMAKE_CURRENT_BINARY_DIR}/same-names" ${paraview}
  "OUTCROP_PARAVIEW_LIBRARY=\"$<TARGET_SONAME_FILE_NAME:ParaView::RemotingCore>\""
  "OUTCROP_VTK_LIBRARY=\"$<TARGET_SONAME_FILE_NAME:VTK::CommonCore>\"")

outcrop_add_python_tests(launcher
  "CMAKE_COMMAND=${CMAKE_COMMAND}"
  "PARAVIEW_PACKAGE=${ParaView_DIR}"
  "PVPYTHON=${OUTCROP_PARAVIEW_BINDIR}/pvpython")
# It compiles the plugin anew, on two cores.
set_tests_properties(launcher.installing PROPERTIES PROCESSORS 2 TIMEOUT 1200)
