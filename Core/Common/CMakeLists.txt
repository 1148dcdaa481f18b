target_sources(OutcropCore PRIVATE Buffer.cpp Hash.cpp Parallel.cpp Progress.cpp)
