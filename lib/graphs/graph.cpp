#include "ordo/graphs/graph.hpp"

#include "ordo/relations/operations.hpp"

namespace ordo {

Graph::Graph(const Relation& arcs) : adjacency_(arcs | inverse(arcs)) {}

Graph Graph::of(const Elements& vertices,
                const std::vector<std::pair<std::string, std::string>>& edges) {
  return Graph(Relation::of(vertices, edges));
}

std::vector<Pair> Graph::edges() const {
  std::vector<Pair> pairs = adjacency_.pairs();
  std::erase_if(pairs, [](const Pair& pair) { return pair.first > pair.second; });
  return pairs;
}

Graph complete_graph(const Elements& vertices) { return Graph(complement(identity(vertices))); }

Decision<Pair> is_subgraph(const Relation& part, const Relation& whole) {
  std::vector<Index> place;
  for (const Index v : part.elements()) {
    const auto same_name = whole.elements().find(part.source().name(v));
    if (!same_name) return fails_at(Pair{v, v});
    place.push_back(*same_name);
  }
  for (const auto& [u, v] : part.pairs()) {
    if (!whole(place[u], place[v])) return fails_at(Pair{u, v});
  }
  return holds;
}

Graph induced_subgraph(const Graph& graph, const ElementSet& vertices) {
  return Graph(restriction(graph.adjacency(), vertices));
}

std::string to_string(const Graph& graph) {
  const auto name = [&](Index v) { return written(graph.vertices().name(v)); };
  std::vector<std::string> parts;
  for (const auto& [u, v] : graph.edges()) parts.push_back(name(u) + '-' + name(v));
  for (const Index v : graph.vertices()) {
    if (graph.neighbours(v).empty()) parts.push_back(name(v));
  }
  return parts.empty() ? "{}" : joined(parts, ", ");
}

std::ostream& operator<<(std::ostream& out, const Graph& graph) { return out << to_string(graph); }

}  // namespace ordo
