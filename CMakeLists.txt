cmake_minimum_required(VERSION 3.21)
project(ordo VERSION 1.0.0 LANGUAGES CXX)

option(ORDO_BUILD_TESTS "Build the tests, the chapters' examples and the benchmarks" OFF)
option(ORDO_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)

include(cmake/Settings.cmake)

add_subdirectory(lib)
add_subdirectory(checker)
if(ORDO_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
