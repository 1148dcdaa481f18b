# llvmpipe as a strict OpenGL 3.2 device under another name, so that Outcrop does as on a GPU. A
# forward-compatible one would differ only in refusing wide lines, which VTK's own mappers draw.
set(shaders "${CMAKE_CURRENT_BINARY_DIR}/captured")
set(as_gpu "force_gl_renderer=Test GPU" MESA_GL_VERSION_OVERRIDE=3.2 MESA_GLSL_VERSION_OVERRIDE=150
  MESA_DEBUG=1 LIBGL_ALWAYS_SOFTWARE=1 "MESA_SHADER_CAPTURE_PATH=${shaders}")

add_test(NAME drivers.clear COMMAND sh -c "rm -rf \"$0\" && mkdir \"$0\"" "${shaders}")
set_tests_properties(drivers.clear PROPERTIES LABELS drivers FIXTURES_SETUP no_shaders)

foreach(script IN ITEMS
    test_gpu.py
    ../Pipeline/FarVoxels/test_far_voxel_display.py
    ../Pipeline/Progressive/test_progressive_display.py
    ../Pipeline/Reservoir/test_reservoir.py
    ../Pipeline/Sections/test_section_display.py
    ../Pipeline/Sections/test_section_shapes.py
    ../Pipeline/Sections/test_section_surface.py
    ../Pipeline/Wireframe/test_textured_wireframe.py)
  outcrop_add_python_test(drivers "${script}" test ${as_gpu})
  set_tests_properties(${test} PROPERTIES FIXTURES_REQUIRED no_shaders
    FAIL_REGULAR_EXPRESSION "Mesa: (User )?error")
  list(APPEND capturing ${test})
endforeach()

outcrop_add_python_test(drivers test_shaders.py test "OUTCROP_CAPTURED=${shaders}")
set_tests_properties(${test} PROPERTIES DEPENDS "${capturing}")

outcrop_add_python_test(drivers test_softpipe.py test
  GALLIUM_DRIVER=softpipe SOFTPIPE_DEBUG=use_llvm LIBGL_ALWAYS_SOFTWARE=1)
