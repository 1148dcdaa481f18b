find_package(embree 3.6 REQUIRED)
target_link_libraries(OutcropCore PRIVATE embree)
