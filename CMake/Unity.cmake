# outcrop_unit_per_folder(TARGET SOURCES...)
#
# In a unity build each folder is one unit, as it is for clang-tidy. A source that Highway compiles
# for several instruction sets includes itself, and must stand alone.
function(outcrop_unit_per_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH source)
    file(STRINGS "${source}" includes_itself REGEX "<hwy/foreach_target.h>")
    if(includes_itself)
      continue()
    endif()
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE folder)
    cmake_path(GET folder PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
endfunction()
