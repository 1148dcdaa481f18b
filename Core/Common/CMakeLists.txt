target_sources(OutcropCore PRIVATE Progress.cpp)
