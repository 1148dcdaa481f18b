outcrop_add_python_tests(launcher
  "CMAKE_COMMAND=${CMAKE_COMMAND}"
  "PVPYTHON=${OUTCROP_PARAVIEW_BINDIR}/pvpython")
