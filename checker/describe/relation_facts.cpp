#include <fmt/format.h>

#include "checker/describe/describe.hpp"
#include "ordo/graphs/cliques.hpp"
#include "ordo/graphs/connectivity.hpp"
#include "ordo/graphs/trees.hpp"
#include "ordo/io/text.hpp"
#include "ordo/relations/functions.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo::checker {
namespace {

std::vector<Fact::Names> names_of_each(const std::vector<ElementSet>& sets) {
  std::vector<Fact::Names> lists;
  for (const ElementSet& set : sets) lists.push_back(names_of(set));
  return lists;
}

// The search visits each complete subgraph at worst, and a vertex of degree d is first in 2ᵈ.
Fact::Value affordable_cliques(const Graph& graph) {
  constexpr std::size_t budget = 5'000'000;
  constexpr std::size_t always_affordable = 30;
  std::size_t cost = 0;
  for (const Index v : graph.vertices()) {
    cost += std::size_t{1} << std::min<std::size_t>(graph.neighbours(v).before(v).size(), 32);
  }
  if (cost > budget && graph.vertices().size() > always_affordable) return {};
  return names_of_each(cliques(graph));
}

Fact pair_fact(const std::string& key, const Decision<Pair>& decision, const Elements& elements,
               const char* why) {
  if (decision) return {key, true};
  const auto [u, v] = decision.witness();
  return {key, false,
          fmt::format(fmt::runtime(why), written(elements.name(u)), written(elements.name(v)))};
}

void add_function_facts(Facts& facts, const Relation& r) {
  if (const Decision<Index> function = is_function(r); !function) {
    const Index a = function.witness();
    facts.push_back({"function", false,
                     written(r.source().name(a)) + " has " + counted(r.row(a).size(), "image")});
    return;
  }
  const Decision<Index> onto = is_surjection(r);
  facts.push_back({"function", true});
  facts.push_back(pair_fact("injection", is_injection(r), r.source(), "{} and {} have one image"));
  facts.push_back({"surjection", bool(onto),
                   onto ? "" : written(r.target().name(onto.witness())) + " is no image"});
  facts.push_back({"bijection", bool(is_bijection(r))});
}

void add_property_facts(Facts& facts, const Relation& r) {
  for (const Property property : all_properties) {
    const Decision<Violation> has = has_properties(r, {property});
    facts.push_back({std::string(name_of(property)), bool(has),
                     has ? "" : explain(has.witness(), r.elements())});
  }
  facts.insert(facts.end(), {{"tolerance", bool(is_tolerance(r))},
                             {"equivalence", bool(is_equivalence(r))},
                             {"quasi_order", bool(is_quasi_order(r))},
                             {"partial_order", bool(is_partial_order(r))},
                             {"strict_order", bool(is_strict_order(r))}});
  if (is_equivalence(r)) {
    facts.push_back({"classes", names_of_each(equivalence_classes(r).blocks())});
  } else if (is_tolerance(r)) {
    facts.push_back({"classes", affordable_cliques(Graph(r))});
  }
}

}  // namespace

Facts relation_facts(const Relation& r) {
  Facts facts = {{"elements", r.source().size()}, {"pairs", r.size()}};
  if (!r.is_on_one_set()) {
    facts = {{"sources", r.source().size()}, {"targets", r.target().size()}, {"pairs", r.size()}};
    add_function_facts(facts, r);
    return facts;
  }
  add_property_facts(facts, r);
  add_function_facts(facts, r);
  const Decision<Path> acyclic = is_acyclic(r);
  facts.insert(facts.end(), {{"acyclic", bool(acyclic),
                              acyclic ? "" : to_string(acyclic.witness(), r.elements(), " -> ")},
                             pair_fact("connected", is_connected(Graph(r)), r.elements(),
                                       "no route joins {} and {}"),
                             pair_fact("one_way_connected", is_one_way_connected(r), r.elements(),
                                       "neither of {} and {} reaches the other"),
                             pair_fact("strongly_connected", is_strongly_connected(r), r.elements(),
                                       "{} does not reach {}"),
                             {"strong_components", names_of_each(strong_components(r).blocks())}});
  return facts;
}

Facts graph_facts(const Graph& graph) {
  const Elements& vertices = graph.vertices();
  const Decision<Path> forest = is_forest(graph);
  const std::optional<ElementSet> part = bipartition(graph);
  const std::optional<Index> centre = star_centre(graph);
  return {{"vertices", vertices.size()},
          {"edges", graph.edges().size()},
          {"loopless", bool(is_antireflexive(graph.adjacency()))},
          pair_fact("connected", is_connected(graph), vertices, "no route joins {} and {}"),
          {"components", names_of_each(connected_components(graph).blocks())},
          {"acyclic", bool(forest), forest ? "" : to_string(forest.witness(), vertices, " - ")},
          {"tree", bool(is_tree(graph))},
          {"star", centre.has_value(), centre ? "around " + written(vertices.name(*centre)) : ""},
          {"bipartite", part.has_value(), part ? "one part is " + to_string(*part) : ""},
          pair_fact("complete", is_complete(graph, vertices.all()), vertices,
                    "{} and {} are not adjacent"),
          {"cliques", affordable_cliques(graph)}};
}

}  // namespace ordo::checker
