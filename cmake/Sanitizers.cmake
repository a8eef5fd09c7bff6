# Builds that look for faults: tools/sanitize and tools/fuzz make them.

if(ORDO_SANITIZE)
  string(REPLACE ";" "," sanitizers "${ORDO_SANITIZE}")
  # A sanitizer misses an index that is past a vector's end and within its capacity.
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_compile_options(-fsanitize=${sanitizers} -fno-sanitize-recover=all -fno-omit-frame-pointer
                      -O1 -g1)
  add_link_options(-fsanitize=${sanitizers})
  if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    add_compile_options(-fno-sanitize=function)  # with it, clang 14 cannot compile a coroutine
  endif()
endif()

if(ORDO_FUZZ)
  if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    message(FATAL_ERROR "ORDO_FUZZ needs clang, which brings libFuzzer; tools/fuzz sets that up")
  endif()
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()
