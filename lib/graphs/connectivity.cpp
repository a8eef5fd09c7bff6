#include "ordo/graphs/connectivity.hpp"

#include <boost/graph/bipartite.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/strong_components.hpp>

#include "ordo/graphs/detail/boost_graph.hpp"
#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo {

Partition connected_components(const Graph& graph) {
  std::vector<Index> labels(graph.vertices().size());
  boost::connected_components(detail::to_boost<detail::BoostGraph>(labels.size(), graph.edges()),
                              labels.data());
  return Partition::by_labels(graph.vertices(), labels);
}

Decision<Pair> is_connected(const Graph& graph) {
  const std::vector<ElementSet> parts = connected_components(graph).blocks();
  return parts.size() <= 1 ? holds : fails_at(Pair{parts[0].first(), parts[1].first()});
}

Partition strong_components(const Relation& arcs) {
  std::vector<Index> labels(arcs.elements().size());
  boost::strong_components(detail::to_boost<detail::BoostDigraph>(labels.size(), arcs.pairs()),
                           labels.data());
  return Partition::by_labels(arcs.elements(), labels);
}

Decision<Pair> is_strongly_connected(const Relation& arcs) {
  const Relation reaches = reflexive_transitive_closure(arcs);
  for (const Index u : arcs.elements()) {
    if (!reaches.row(u).is_everything()) return fails_at(Pair{u, (~reaches.row(u)).first()});
  }
  return holds;
}

Decision<Pair> is_one_way_connected(const Relation& arcs) {
  return is_linear(transitive_closure(arcs));
}

std::optional<ElementSet> bipartition(const Graph& graph) {
  const auto edges = detail::to_boost<detail::BoostGraph>(graph.vertices().size(), graph.edges());
  std::vector<boost::default_color_type> colour(graph.vertices().size());
  if (!boost::is_bipartite(edges, get(boost::vertex_index, edges), colour.data()))
    return std::nullopt;
  return graph.vertices().where([&](Index v) { return colour[v] == colour[0]; });
}

}  // namespace ordo
