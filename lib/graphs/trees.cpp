#include "ordo/graphs/trees.hpp"

#include <algorithm>

#include "ordo/graphs/connectivity.hpp"

namespace ordo {

Decision<Path> is_forest(const Graph& graph) {
  std::vector<Index> component = index_list(graph.vertices().size());
  Relation forest(graph.vertices());
  for (const auto& [u, v] : graph.edges()) {
    if (component[u] == component[v]) {  // this edge closes a cycle
      Path cycle = shortest_path(forest, u, v).value();
      cycle.push_back(u);
      return fails_at(cycle);
    }
    std::ranges::replace(component, Index{component[u]}, Index{component[v]});
    forest.insert(u, v);
    forest.insert(v, u);
  }
  return holds;
}

Decision<TreeFault> is_tree(const Graph& graph) {
  if (const auto forest = is_forest(graph); !forest)
    return fails_at(TreeFault{TreeFault::has_cycle, forest.witness()});
  const Decision<Pair> connected = is_connected(graph);
  if (connected) return holds;
  return fails_at(
      TreeFault{TreeFault::not_connected, {connected.witness().first, connected.witness().second}});
}

Relation rooted_at(const Graph& tree, Index root) {
  require(bool(is_tree(tree)), "only a tree can be rooted");
  Relation arcs(tree.vertices());
  ElementSet reached = tree.vertices().at({root});
  for (std::vector<Index> waiting = {root}; !waiting.empty();) {
    const Index parent = waiting.back();
    waiting.pop_back();
    arcs.insert(parent, tree.neighbours(parent) - reached);
    reached |= arcs.row(parent);
    waiting.insert(waiting.end(), arcs.row(parent).begin(), arcs.row(parent).end());
  }
  return arcs;
}

std::optional<Index> star_centre(const Graph& graph) {
  if (!is_tree(graph)) return std::nullopt;
  for (const Index v : graph.vertices()) {
    if (graph.degree(v) + 1 == graph.vertices().size()) return v;
  }
  return std::nullopt;
}

}  // namespace ordo
