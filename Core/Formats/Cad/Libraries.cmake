find_package(assimp 5 REQUIRED)
target_link_libraries(OutcropCore PRIVATE assimp::assimp)
