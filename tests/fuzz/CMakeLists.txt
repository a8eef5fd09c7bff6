# The fuzz targets. With ORDO_FUZZ they become the program that tools/fuzz runs; in a build of the
# tests, a program that replays what it has found.

find_package(LibArchive REQUIRED)

add_library(ordo_fuzz_targets OBJECT checker_targets.cpp entry.cpp library_targets.cpp targets.cpp zip.cpp)
ordo_settings(ordo_fuzz_targets)
target_compile_definitions(ordo_fuzz_targets PUBLIC ORDO_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(ordo_fuzz_targets PUBLIC ordo::classroom PRIVATE LibArchive::LibArchive pugixml::pugixml)

if(ORDO_FUZZ)
  add_executable(fuzzer ../support/scratch.cpp)
  ordo_settings(fuzzer)
  target_link_libraries(fuzzer PRIVATE ordo_fuzz_targets)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
if(ORDO_BUILD_TESTS)
  ordo_tests(fuzz_findings replay.cpp ordo_fuzz_targets)
endif()
