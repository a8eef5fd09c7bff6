# A target for each folder. Each links only what lies below it, so a program that wants posets
# needs neither Graphviz nor a solver.

find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc)
pkg_check_modules(Cgraph REQUIRED IMPORTED_TARGET libcgraph)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)

# Headers sit beside their sources, and are included as "ordo/posets/poset.hpp".
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/include/ordo SYMBOLIC)

foreach(subject core relations graphs posets dimension lattices fca mining complexity io draw)
  ordo_library(${subject} ${subject})
endforeach()

file(GLOB mining_details CONFIGURE_DEPENDS mining/detail/*.cpp)
target_sources(ordo_mining PRIVATE ${mining_details})
target_compile_options(ordo_mining PRIVATE $<$<CONFIG:Release>:-O3>)  # -O2 vectorises few loops

target_include_directories(ordo_core PUBLIC ${PROJECT_BINARY_DIR}/include)
target_link_libraries(ordo_core PUBLIC Boost::headers)
target_link_libraries(ordo_relations PUBLIC ordo::core)
target_link_libraries(ordo_graphs PUBLIC ordo::relations)
target_link_libraries(ordo_posets PUBLIC ordo::graphs)
target_link_libraries(ordo_dimension PUBLIC ordo::posets PRIVATE PkgConfig::Z3)
target_link_libraries(ordo_lattices PUBLIC ordo::posets)
target_link_libraries(ordo_fca PUBLIC ordo::lattices)
target_link_libraries(ordo_mining PUBLIC ordo::fca PRIVATE Threads::Threads)
target_link_libraries(ordo_complexity PUBLIC ordo::graphs)
target_link_libraries(ordo_io PUBLIC ordo::fca 
                      PRIVATE fmt::fmt ICU::uc LibArchive::LibArchive nlohmann_json::nlohmann_json
                              PkgConfig::Cgraph pugixml::pugixml)
target_link_libraries(ordo_draw PUBLIC ordo::io
                      PRIVATE fmt::fmt nlohmann_json::nlohmann_json PkgConfig::Graphviz)
