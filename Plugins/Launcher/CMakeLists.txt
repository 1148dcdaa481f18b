# outcrop-run: the one place that knows how to start a ParaView program on this build tree.
# The launcher and CTest both go through it.

# The cure has a folder to itself, because that folder goes on LD_LIBRARY_PATH.
add_library(OutcropExpatCure MODULE ExpatCure.cpp)
set_target_properties(OutcropExpatCure PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/outcrop")
target_link_libraries(OutcropExpatCure PRIVATE ${CMAKE_DL_LIBS})
outcrop_warnings(OutcropExpatCure)
install(TARGETS OutcropExpatCure LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}/outcrop")

add_executable(OutcropExpatProbe ExpatProbe.cpp)
set_target_properties(OutcropExpatProbe PROPERTIES OUTPUT_NAME outcrop-expat-probe)
target_link_libraries(OutcropExpatProbe PRIVATE VTK::CommonCore VTK::IOXMLParser)
outcrop_warnings(OutcropExpatProbe)

add_executable(OutcropRendererProbe RendererProbe.cpp)
set_target_properties(OutcropRendererProbe PROPERTIES OUTPUT_NAME outcrop-renderer-probe)
target_link_libraries(OutcropRendererProbe PRIVATE VTK::RenderingOpenGL2)
outcrop_warnings(OutcropRendererProbe)

configure_file(run.sh "${OUTCROP_RUN}" COPYONLY)
configure_file(display.sh "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/outcrop-display.sh" COPYONLY)
file(GENERATE OUTPUT "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/outcrop-paths.sh" CONTENT "\
paraview_dir=\"${OUTCROP_PARAVIEW_BINDIR}\"
plugin_dir=\"$<TARGET_FILE_DIR:Outcrop>\"
expat_cure=\"$<TARGET_FILE:OutcropExpatCure>\"
expat_probe=\"$<TARGET_FILE:OutcropExpatProbe>\"
renderer_probe=\"$<TARGET_FILE:OutcropRendererProbe>\"
has_egl=$<BOOL:${VTK_OPENGL_HAS_EGL}>
")

# All that outcrop-run needs, so that running a program does not wait for the tests to compile.
add_custom_target(OutcropRuntime)
add_dependencies(OutcropRuntime Outcrop OutcropExpatCure OutcropExpatProbe OutcropRendererProbe)
