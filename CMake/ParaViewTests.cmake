# Tests that run inside a ParaView program, with the built plugin and without the user's settings.

set(sanitizer_environment)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=address")
  # ParaView is built without the sanitizer, whose library must be there before the plugin is, and
  # must find C++'s exceptions when it starts. ParaView and Python free little at their end.
  execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=libasan.so
    OUTPUT_VARIABLE asan OUTPUT_STRIP_TRAILING_WHITESPACE)
  set(sanitizer_environment "LD_PRELOAD=${asan}:libstdc++.so.6" ASAN_OPTIONS=detect_leaks=0)
endif()

function(_outcrop_add_paraview_test label name)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "COMMAND;ENVIRONMENT")
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  file(MAKE_DIRECTORY "${folder}")
  add_test(NAME "${label}.${name}" COMMAND "${OUTCROP_RUN}" ${arg_COMMAND}
    WORKING_DIRECTORY "${folder}")
  set(environment
    "OUTCROP_RUN=${OUTCROP_RUN}"
    "PYTHONPATH=${PROJECT_SOURCE_DIR}/Testing/Pipeline"
    PYTHONDONTWRITEBYTECODE=1
    # Keeps MPI off the network.
    OMPI_MCA_btl=self,vader
    ${sanitizer_environment}
    ${arg_ENVIRONMENT})
  set_tests_properties("${label}.${name}" PROPERTIES
    LABELS ${label} ENVIRONMENT "${environment}" TIMEOUT 600)
endfunction()

# outcrop_add_python_test(LABEL test_NAME.py RESULT [VAR=value...])
#
# Adds the test LABEL.NAME, run by pvpython, and sets RESULT to that name.
function(outcrop_add_python_test label script result)
  cmake_path(ABSOLUTE_PATH script NORMALIZE)
  cmake_path(GET script STEM name)
  string(REGEX REPLACE "^test_" "" name "${name}")
  _outcrop_add_paraview_test(${label} ${name} COMMAND pvpython --dr "${script}" ENVIRONMENT ${ARGN})
  # support.main() exits with this when a test was skipped.
  set_tests_properties(${label}.${name} PROPERTIES SKIP_RETURN_CODE 77)
  set(${result} ${label}.${name} PARENT_SCOPE)
endfunction()

# outcrop_add_python_tests(LABEL [VAR=value...])
#
# The same for each test_*.py in or below the current folder.
function(outcrop_add_python_tests label)
  file(GLOB_RECURSE scripts CONFIGURE_DEPENDS test_*.py)
  foreach(script IN LISTS scripts)
    outcrop_add_python_test(${label} "${script}" test ${ARGN})
  endforeach()
endfunction()

# outcrop_add_gui_test(NAME [SCRIPT file.xml] [ARGS paraview-args...] [ENVIRONMENT VAR=value...])
#
# Adds the test gui.NAME, which plays SCRIPT (NAME.xml by default) in paraview. It fails when
# playback does, and on any VTK error or Python traceback. In the script,
# $PARAVIEW_TEST_ROOT is the test's own working folder, and $PARAVIEW_DATA_ROOT the script's.
function(outcrop_add_gui_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "SCRIPT" "ARGS;ENVIRONMENT")
  if(NOT arg_SCRIPT)
    set(arg_SCRIPT "${name}.xml")
  endif()
  cmake_path(ABSOLUTE_PATH arg_SCRIPT)
  cmake_path(GET arg_SCRIPT PARENT_PATH script_folder)
  _outcrop_add_paraview_test(gui ${name}
    COMMAND paraview --dr ${arg_ARGS}
      "--test-directory=${CMAKE_CURRENT_BINARY_DIR}/${name}"
      "--test-script=${arg_SCRIPT}" --exit
    # Always a display of its own: on a desktop, the user's mouse would disturb the playback.
    ENVIRONMENT DISPLAY= QT_QPA_PLATFORM=xcb "PARAVIEW_DATA_ROOT=${script_folder}"
      ${arg_ENVIRONMENT})
  set_tests_properties(gui.${name} PROPERTIES
    FAIL_REGULAR_EXPRESSION "ERR\\|;Traceback \\(most recent call last\\)")
endfunction()
