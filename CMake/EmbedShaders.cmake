# Run with -P: writes the shaders NAME.vert.glsl and NAME.frag.glsl of FOLDER to the header OUTPUT,
# as the strings vertNAME and fragNAME, with the files that they include.

file(GLOB shaders RELATIVE "${FOLDER}" "${FOLDER}/*.*.glsl")
set(header "#pragma once\n\nnamespace outcrop::shaders\n{\n")
foreach(shader IN LISTS shaders)
  file(READ "${FOLDER}/${shader}" source)
  while(source MATCHES "#include \"([^\"]+)\"")
    set(directive "${CMAKE_MATCH_0}")
    file(READ "${FOLDER}/${CMAKE_MATCH_1}" included)
    string(REPLACE "${directive}" "${included}" source "${source}")
  endwhile()
  string(REGEX REPLACE "^(.*)\\.(.*)\\.glsl$" "\\2\\1" name "${shader}")
  string(APPEND header "inline constexpr const char* ${name} = R\"glsl(${source})glsl\";\n")
endforeach()
file(WRITE "${OUTPUT}" "${header}}\n")
