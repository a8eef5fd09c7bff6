// The classes of a tolerance are the cliques of its graph.

#include "ordo/graphs/cliques.hpp"

#include <fmt/format.h>

#include "checker/tasks/facts.hpp"
#include "checker/tasks/set_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo::checker {
namespace {

Task maximal_complete_sets_task(const Graph& graph, const std::string& noun,
                                const std::string& related, World world) {
  constexpr std::size_t most_vertices = 40;  // there may be 3^(n/3) cliques
  const Elements& all = graph.vertices();
  if (all.size() > most_vertices)
    throw InputError("the input has over " + std::to_string(most_vertices) +
                     " elements, too many for this task");
  return family_task(all, std::move(world), cliques(graph), noun,
                     [=](const ElementSet& set) -> std::optional<std::string> {
                       if (const Decision<Pair> complete = is_complete(graph, set); !complete) {
                         return fmt::format("{} and {} are not {}",
                                            spelt_out(all, complete.witness().first),
                                            spelt_out(all, complete.witness().second), related);
                       }
                       if (set.empty()) return "it is empty";
                       for (const Index v : ~set) {
                         if (set.is_subset_of(graph.neighbours(v)))
                           return fmt::format("{} is {} to all of it, so it is not maximal",
                                              spelt_out(all, v), related);
                       }
                       return std::nullopt;
                     });
}

}  // namespace

Task classes_task(const Relation& tolerance) {
  if (!tolerance.is_on_one_set() || !is_tolerance(tolerance))
    throw InputError("only a tolerance or an equivalence has classes");
  return maximal_complete_sets_task(Graph(tolerance), "class", "related", {.relation = tolerance});
}

Task cliques_task(const Graph& graph) {
  return maximal_complete_sets_task(graph, "clique", "adjacent", {.graph = graph});
}

std::vector<TaskKind> cliques_kinds() {
  return {
      {"classes", always("List the classes of this tolerance."),
       [](Setting& s) { return classes_task(s.relation()); },
       Recipe{random_tolerances, Recipe::lines}},
      {"cliques", always("List the maximal cliques of this graph."),
       [](Setting& s) { return cliques_task(s.graph()); }, Recipe{random_graphs, Recipe::lines}}};
}

}  // namespace ordo::checker
