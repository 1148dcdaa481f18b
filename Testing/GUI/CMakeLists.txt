if(OUTCROP_BUILD_GUI)
  outcrop_add_gui_test(cross_section
    ENVIRONMENT "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}:${PROJECT_SOURCE_DIR}/Testing/Pipeline")
  # The Python shell keeps its errors to itself, so the last check has to speak.
  set_tests_properties(gui.cross_section PROPERTIES PASS_REGULAR_EXPRESSION "All 8 checks passed")
endif()
