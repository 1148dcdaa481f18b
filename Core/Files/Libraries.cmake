find_path(OUTCROP_ZSTD_INCLUDE_DIR zstd.h REQUIRED)
find_library(OUTCROP_ZSTD_LIBRARY zstd REQUIRED)
target_include_directories(OutcropCore SYSTEM PRIVATE "${OUTCROP_ZSTD_INCLUDE_DIR}")
target_link_libraries(OutcropCore PRIVATE "${OUTCROP_ZSTD_LIBRARY}")
