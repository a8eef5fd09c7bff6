# A project that uses Ordo: an installed one, or with -DORDO_URL=... one that it fetches.
cmake_minimum_required(VERSION 3.21)
project(shapes LANGUAGES CXX)

if(ORDO_URL)
  include(FetchContent)
  FetchContent_Declare(ordo GIT_REPOSITORY ${ORDO_URL} GIT_TAG main)
  FetchContent_MakeAvailable(ordo)
else()
  find_package(ordo 1.0 REQUIRED COMPONENTS io)
endif()

add_executable(shapes shapes.cpp)
target_link_libraries(shapes PRIVATE ordo::io ordo::mining)
