# How every target of Ordo is compiled.

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags of a release build" FORCE)
endif()

# With ccache, a second build folder or a change of branch compiles only what is new.
find_program(ORDO_CCACHE ccache)
if(PROJECT_IS_TOP_LEVEL AND ORDO_CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${ORDO_CCACHE})
endif()

# Sources are compiled several at a time, so that their shared headers are parsed once. Hence two
# files of one target cannot give one name to different things, even in unnamed namespaces.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
set(CMAKE_CXX_EXTENSIONS OFF)
# A static library need not wait for those it links to, so Make can keep every core busy.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

function(ordo_settings target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # g++ 12 sees overlaps in "literal" + std::string that are not there (its bug 105329),
    # and objects to a lambda in a coroutine once the source file is part of a batch.
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-subobject-linkage)
  endif()
  if(ORDO_WARNINGS_AS_ERRORS)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# ordo_library(NAME FOLDER): the sources of a folder, as the target ordo::NAME.
function(ordo_library name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(ordo_${name} STATIC ${sources})
  add_library(ordo::${name} ALIAS ordo_${name})
  ordo_settings(ordo_${name})
endfunction()
