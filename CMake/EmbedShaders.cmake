# Run with -P: writes the shaders NAME.STAGE.glsl below FOLDER to the header OUTPUT, as strings
# such as vertNAME, with the files that they include by their bare names.

file(GLOB shaders "${FOLDER}/*/Shaders/*.*.glsl")
set(header "#pragma once\n\nnamespace outcrop::shaders\n{\n")
foreach(shader IN LISTS shaders)
  file(READ "${shader}" source)
  while(source MATCHES "#include \"([^\"]+)\"")
    set(directive "${CMAKE_MATCH_0}")
    file(GLOB path "${FOLDER}/*/Shaders/${CMAKE_MATCH_1}")
    file(READ "${path}" included)
    string(REPLACE "${directive}" "${included}" source "${source}")
  endwhile()
  string(REGEX REPLACE "^.*/(.*)\\.(.*)\\.glsl$" "\\2\\1" name "${shader}")
  string(APPEND header "inline constexpr const char* ${name} = R\"glsl(${source})glsl\";\n")
endforeach()
file(WRITE "${OUTPUT}" "${header}}\n")
