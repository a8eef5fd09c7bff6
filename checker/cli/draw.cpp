#include <fmt/format.h>

#include "checker/cli/commands.hpp"
#include "checker/cli/highlight.hpp"
#include "checker/cli/picture.hpp"
#include "checker/cli/support_option.hpp"
#include "ordo/draw/hasse.hpp"
#include "ordo/draw/networks.hpp"
#include "ordo/io/read.hpp"

namespace ordo::cli {
namespace {

struct DrawCall {
  std::string file;
  std::string output;
  ReadOptions reading;
  SupportOption min_support;
  std::vector<std::string> highlights;

  void declare(Arguments arguments) {
    arguments.required("FILE", file,
                       "A poset, context, relation or graph, or a name such as boolean:3");
    arguments.required("-o,--output", output, "The picture to write: .svg, .png, .pdf or .dot");
    min_support.declare(arguments);
    arguments.repeated("--highlight", highlights,
                       "ideal:a,b, filter:a,b, interval:a,b, set:a,b, chains, antichain, "
                       "irreducibles, pentagon or diamond");
    arguments.reading(reading);
  }

  void check_size(std::size_t size, const std::string& advice = "") const {
    if (size <= max_diagram_size) return;
    throw InputError(file, fmt::format("a picture with over {} circles cannot be read{}",
                                       max_diagram_size, advice));
  }

  Scene marked(Scene scene, const Poset& poset) const {
    std::vector<ElementSet> groups;
    for (const std::string& request : highlights) {
      for (const ElementSet& group : highlighted(poset, request)) groups.push_back(group);
    }
    highlight(scene, groups);
    return scene;
  }

  Scene operator()(const Poset& poset) const {
    check_size(poset.size());
    return marked(hasse_scene(poset), poset);
  }

  Scene operator()(const Context& context) const {
    std::vector<Concept> found;
    for (const Concept& next : concepts(context, min_support.objects_of(context))) {
      found.push_back(next);
      check_size(found.size(), "; draw the top of the lattice with --min-support N");
    }
    const ConceptLattice lattice(context, std::move(found));
    return marked(lattice_scene(lattice), lattice.poset());
  }

  void check_network(const Relation& pairs) const {
    check_size(std::max(pairs.source().size(), pairs.target().size()));
    if (!highlights.empty()) throw InputError("--highlight needs an order; try --as poset");
  }

  Scene operator()(const Relation& relation) const {
    check_network(relation);
    return relation.is_on_one_set() ? digraph_scene(relation) : bipartite_scene(relation);
  }

  Scene operator()(const Graph& graph) const {
    check_network(graph.adjacency());
    return graph_scene(graph);
  }

  Status run() const {
    check_picture_name(output);
    write_picture(output, std::visit(*this, read_structure(file, reading)));
    return done;
  }
};

}  // namespace

Command draw_command() {
  return command<DrawCall>("draw", "Draw a poset, a concept lattice, a relation or a graph",
                           {"ordo draw shapes.cxt -o shapes.svg",
                            "ordo draw divisors:60 --highlight ideal:12 -o ideal.pdf"});
}

}  // namespace ordo::cli
