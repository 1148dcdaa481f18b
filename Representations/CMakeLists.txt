file(GLOB shaders CONFIGURE_DEPENDS */Shaders/*.glsl)
set(embed "${PROJECT_SOURCE_DIR}/CMake/EmbedShaders.cmake")
add_custom_command(OUTPUT EmbeddedShaders.h
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}"
    -DOUTPUT=EmbeddedShaders.h -P "${embed}"
  DEPENDS ${shaders} "${embed}")

outcrop_add_module(Representations "${CMAKE_CURRENT_BINARY_DIR}/EmbeddedShaders.h")
vtk_module_definitions(Outcrop::Representations PRIVATE
  "OUTCROP_OPENGL_HEADER=<${OUTCROP_OPENGL_HEADER}>")
