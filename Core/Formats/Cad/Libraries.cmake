find_package(assimp REQUIRED)
target_link_libraries(OutcropCore PRIVATE assimp::assimp)
