#include "ordo/graphs/cliques.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/bron_kerbosch_all_cliques.hpp>

#include "ordo/core/families.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo {
namespace {

struct CliqueCollector {
  const Elements* vertices;
  std::vector<ElementSet>* found;

  void clique(const auto& members, const auto& /*graph*/) const {
    found->push_back(vertices->at({members.begin(), members.end()}));
  }
};

}  // namespace

Decision<Pair> is_complete(const Graph& graph, const ElementSet& vertices) {
  for (const Index v : vertices) {
    const ElementSet strangers = vertices.without(v) - graph.neighbours(v);
    if (!strangers.empty()) return fails_at(Pair{v, strangers.first()});
  }
  return holds;
}

std::vector<ElementSet> cliques(const Graph& graph) {
  boost::adjacency_matrix<boost::undirectedS> matrix(graph.vertices().size());
  for (const auto& [u, v] : graph.edges()) {
    if (u != v) boost::add_edge(u, v, matrix);
  }
  std::vector<ElementSet> found;
  boost::bron_kerbosch_all_cliques(matrix, CliqueCollector{&graph.vertices(), &found}, 1);
  std::ranges::sort(found, listed_before<Element>);
  return found;
}

std::vector<ElementSet> tolerance_classes(const Relation& tolerance) {
  require(bool(is_tolerance(tolerance)), "only a tolerance has tolerance classes");
  return cliques(Graph(tolerance));
}

}  // namespace ordo
