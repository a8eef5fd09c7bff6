#include "checker/cli/views.hpp"

#include <iostream>
#include <set>

#include <fmt/format.h>

#include "checker/cli/algorithm_choice.hpp"
#include "checker/cli/highlight.hpp"
#include "checker/reading/implication_file.hpp"
#include "ordo/draw/algorithm_films.hpp"
#include "ordo/draw/hasse.hpp"
#include "ordo/draw/layout_file.hpp"
#include "ordo/draw/networks.hpp"
#include "ordo/draw/tables.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/read.hpp"
#include "ordo/relations/operations.hpp"

namespace ordo::cli {
namespace {

void allow_only(const DrawRequest& request, const std::string& picture,
                const std::set<std::string>& options) {
  const std::vector<std::pair<std::string, bool>> given = {
      {"--min-support", !request.min_support.text.empty()},
      {"--method", !request.method.empty()},
      {"--layout", !request.layout.empty()},
      {"--labels", !request.labels.empty()},
      {"--highlight", !request.highlights.empty()},
      {"--steps", request.steps},
      {"--algorithm", !request.algorithm.empty()},
      {"--close", !request.close.empty()},
      {"--derive", !request.derive.empty()}};
  for (const auto& [option, is_given] : given) {
    if (is_given && !options.contains(option))
      throw InputError(option + " does not apply to " + picture);
  }
}

void check_drawable(const DrawRequest& request, std::size_t count, std::size_t most,
                    const std::string& things, const std::string& advice = "") {
  if (count <= most) return;
  throw InputError(request.file,
                   fmt::format("a picture with over {} {} cannot be read{}", most, things, advice));
}

DiagramOptions diagram_options(const DrawRequest& request, const Poset& poset) {
  DiagramOptions options{.full_labels = request.labels == "full"};
  if (request.method == "layered") options.method = LayoutMethod::layered;
  if (request.method == "additive") options.method = LayoutMethod::additive;
  if (request.method == "realizer") options.method = LayoutMethod::realizer;
  if (request.layout.empty()) return options;
  if (!request.method.empty()) throw InputError("give --layout or --method, not both");
  options.centres = parse_layout(read_saved_document(request.layout), poset.elements().names());
  return options;
}

// A falling edge shows another order, and is refused. Any other breach only looks bad.
void report_breaches(const DrawRequest& request, const Scene& scene, const Poset& poset) {
  const std::vector<DiagramBreach> found = breaches(diagram_of(scene));
  const auto name = [&](Index x) { return excerpt(poset.name(x)); };
  for (const auto& [kind, lower, upper, third] : found) {
    if (kind != DiagramBreach::edge_not_rising) continue;
    throw InputError(request.layout, fmt::format("{0} covers {1}, so it needs a greater y than {1}",
                                                 name(upper), name(lower)));
  }
  if (found.empty()) return;
  const auto& [kind, first, second, third] = found.front();
  std::cerr << "ordo: warning: "
            << (kind == DiagramBreach::circles_overlap
                    ? fmt::format("the circles of {} and {} overlap", name(first), name(second))
                    : fmt::format("the edge from {} to {} runs through {}", name(first),
                                  name(second), name(third)))
            << (found.size() > 1 ? fmt::format(", and {} more such", found.size() - 1) : "")
            << '\n';
}

// `subject` is the poset itself, or the concept lattice whose order it is.
template <class Subject, class Draw>
Scene marked_diagram(const DrawRequest& request, const Subject& subject, const Poset& poset,
                     Draw draw) {
  if (request.steps && !request.highlights.empty())
    throw InputError("give --steps or --highlight, not both");
  std::vector<Highlight> marks;
  for (const std::string& wanted : request.highlights)
    marks.push_back({wanted, highlighted(subject, wanted)});
  Scene scene = draw(subject, diagram_options(request, poset));
  report_breaches(request, scene, poset);
  highlight(scene, poset, with_overlaps(marks));
  return scene;
}

Film poset_view(const DrawRequest& request, const Poset& poset) {
  allow_only(request, "the diagram of a poset", {"--method", "--layout", "--highlight", "--steps"});
  check_drawable(request, poset.size(), max_diagram_size, "circles");
  check_drawable(request, poset.covers().size(), max_diagram_edges, "edges");
  const Scene scene = marked_diagram(request, poset, poset, hasse_scene);
  return request.steps ? sorting_film(scene, poset) : Film{scene};
}

Film lattice_view(const DrawRequest& request, const Context& context) {
  allow_only(request, "a concept lattice",
             {"--min-support", "--method", "--layout", "--labels", "--highlight", "--steps",
              "--algorithm"});
  if (!request.steps && !request.algorithm.empty()) throw InputError("--algorithm needs --steps");
  const auto algorithm = algorithm_named(checker::concept_algorithms(), request.algorithm);
  const std::string advice = "; draw the top of the lattice with --min-support N";
  const std::size_t min_support = request.min_support.out_of(context.objects());
  std::vector<Concept> found;
  for (const Concept& next : concepts(context, min_support)) {
    found.push_back(next);
    check_drawable(request, found.size(), max_diagram_size, "circles", advice);
  }
  const ConceptLattice lattice(context, std::move(found));
  check_drawable(request, lattice.covers().size(), max_diagram_edges, "edges", advice);
  const Scene scene = marked_diagram(request, lattice, lattice.poset(), lattice_scene);
  if (!request.steps) return {scene};
  std::vector<NodeVisit> visits;
  for (const Concept& next : algorithm.run(context, min_support, {})) {
    visits.push_back({lattice.find(next.intent).value(),
                      fmt::format("{}. {}", visits.size() + 1, to_string(next))});
  }
  return visiting(scene, visits);
}

Film table_view(const DrawRequest& request, const Structure& structure) {
  constexpr std::size_t most_cells = 5000;
  const Context context = to_context(structure);
  const std::size_t rows = context.objects().size();
  const std::size_t columns = context.attributes().size();
  check_drawable(request, (rows + 1) * (columns + 1), most_cells, "cells");
  if (request.view == "matrix") {
    allow_only(request, "a matrix", {});
    return {matrix_scene(incidence(context))};
  }
  allow_only(request, "a cross table", {"--highlight"});
  std::vector<Concept> marked;
  for (const std::string& wanted : request.highlights) {
    for (const Concept& cells : highlighted_cells(context, wanted)) marked.push_back(cells);
  }
  return {cross_table_scene(context, marked)};
}

Film tree_view(const DrawRequest& request, const Context& context) {
  allow_only(request, "the tree of Close-by-One", {"--steps"});
  const std::optional<Scene> tree = request.view == "cbo-tree" ? cbo_tree_scene<Object>(context)
                                                               : cbo_tree_scene<Attribute>(context);
  if (!tree)
    throw InputError(request.file,
                     fmt::format("a tree with over {} nodes cannot be read", max_film_frames));
  return request.steps ? growing(*tree) : Film{*tree};
}

Film network_view(const DrawRequest& request, const Structure& structure) {
  allow_only(request, "a graph; for the diagram of an order, add --as poset", {"--layout"});
  Relation pairs =
      request.view == "bipartite" ? incidence(to_context(structure)) : to_relation(structure);
  check_drawable(request, std::max(pairs.source().size(), pairs.target().size()), max_diagram_size,
                 "circles");
  if (request.view == "digraph" && !pairs.is_on_one_set()) pairs = on_one_set(pairs);
  Scene scene;
  if (request.view.empty() && std::holds_alternative<Graph>(structure)) {
    scene = graph_scene(std::get<Graph>(structure));
  } else {
    const bool two_sides = request.view == "bipartite" || !pairs.is_on_one_set();
    scene = two_sides ? bipartite_scene(pairs) : digraph_scene(pairs);
  }
  if (request.layout.empty()) return {scene};
  std::vector<std::string> names;
  for (const Scene::Node& node : scene.nodes) names.push_back(name_of(node));
  const std::vector<Point> centres = parse_layout(read_saved_document(request.layout), names);
  for (const Index i : indices(centres.size())) scene.nodes[i].box.centre = centres[i];
  return {scene};
}

Film implications_view(const DrawRequest& request) {
  if (request.close.empty() == request.derive.empty() || !request.view.empty()) {
    throw InputError(request.file,
                     R"(implications are drawn with either --close "a, b" or --derive "a -> c")");
  }
  allow_only(request, "implications", {"--close", "--derive", "--steps"});
  const auto [attributes, given] =
      checker::parse_implications(read_document(request.file, request.reading.encoding));
  check_drawable(request, std::max(given.size(), attributes.size()), 100,
                 "implications or attributes");
  if (!request.close.empty()) {
    const Film film = lin_closure_film(checker::parse_attributes(request.close, attributes), given);
    return request.steps ? film : Film{film.back()};
  }
  const Implication goal = checker::parse_implication(request.derive, attributes);
  const std::optional<Derivation> derivation = derive(given, goal);
  if (!derivation)
    throw InputError(request.file, to_string(goal) + " does not follow; ordo derive shows why");
  const Scene scene = derivation_scene(*derivation);
  return request.steps ? growing(scene) : Film{scene};
}

}  // namespace

Film requested_frames(const DrawRequest& request) {
  if (extension_of(request.file) == "imp") return implications_view(request);
  const Structure structure = read_structure(request.file, request.reading);
  const std::string& view = request.view;
  if (view == "table" || view == "matrix") return table_view(request, structure);
  if (view.starts_with("cbo-tree")) return tree_view(request, to_context(structure));
  if (view == "lattice" || (view.empty() && std::holds_alternative<Context>(structure)))
    return lattice_view(request, to_context(structure));
  if (view == "diagram" || (view.empty() && std::holds_alternative<Poset>(structure)))
    return poset_view(request, to_poset(structure, request.file));
  return network_view(request, structure);
}

}  // namespace ordo::cli
