#include "checker/cli/picture.hpp"

#include "ordo/draw/hasse.hpp"
#include "ordo/draw/networks.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/input_error.hpp"

namespace ordo::cli {

void check_picture_name(const std::string& path) {
  const std::string format = extension_of(path);
  if (format != "svg" && format != "png" && format != "pdf" && format != "dot") {
    throw InputError(path, "a picture's name must end in .svg, .png, .pdf or .dot");
  }
}

Scene scene_of(const Structure& structure) {
  if (const auto* poset = std::get_if<Poset>(&structure)) return hasse_scene(*poset);
  if (const auto* graph = std::get_if<Graph>(&structure)) return graph_scene(*graph);
  const Relation relation = to_relation(structure);
  return relation.is_on_one_set() ? digraph_scene(relation) : bipartite_scene(relation);
}

void write_picture(const std::string& path, const Scene& scene) {
  write_file(path, render(scene, extension_of(path)));
}

}  // namespace ordo::cli
