if(OUTCROP_BUILD_GUI)
  file(GLOB scripts CONFIGURE_DEPENDS *.xml)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    outcrop_add_gui_test(${name}
      ENVIRONMENT "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}:${PROJECT_SOURCE_DIR}/Testing/Pipeline")
    # The Python shell keeps its errors to itself, so the last check has to speak.
    file(STRINGS ${name}_checks.py checks REGEX "^@check$")
    list(LENGTH checks count)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}_checks.py)
    set_tests_properties(gui.${name} PROPERTIES PASS_REGULAR_EXPRESSION "All ${count} checks passed")
  endforeach()
endif()
