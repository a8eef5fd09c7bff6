find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_package(tomlplusplus REQUIRED)

foreach(part notation tasks course describe algorithms demos)
  ordo_library(${part} ${part})
  target_include_directories(ordo_${part} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(ordo_${part} PUBLIC ordo::io PRIVATE fmt::fmt)
endforeach()
target_link_libraries(ordo_tasks PUBLIC ordo::notation)
target_link_libraries(ordo_course PUBLIC ordo::tasks
                      PRIVATE nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus)
target_link_libraries(ordo_describe PRIVATE ordo::dimension nlohmann_json::nlohmann_json)
target_link_libraries(ordo_demos PUBLIC ordo::draw PRIVATE ordo::algorithms ordo::complexity)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(ordo ${cli_sources})
ordo_settings(ordo)
target_compile_definitions(ordo PRIVATE ORDO_VERSION="${PROJECT_VERSION}")
target_link_libraries(ordo PRIVATE ordo::algorithms ordo::course ordo::demos ordo::describe
                                   ordo::draw ordo::mining CLI11::CLI11 fmt::fmt
                                   nlohmann_json::nlohmann_json Threads::Threads)
set_target_properties(ordo PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# CLI11 takes long to compile, so the one file that includes it is not rebuilt with the others.
set_source_files_properties(cli/command.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
