#include "ordo/graphs/routes.hpp"

#include <algorithm>
#include <set>

namespace ordo {
namespace {

// A route in which no two steps have the same key.
template <class KeyOfStep>
Decision<Index> is_route_without_repeats(const Relation& arcs, const Path& path, KeyOfStep key) {
  if (auto route = is_route(arcs, path); !route) return route;
  std::set<Pair> used;
  for (const Index i : indices(1, path.size())) {
    if (!used.insert(key(path[i - 1], path[i])).second) return fails_at(i);
  }
  return holds;
}

Decision<Index> is_closed_chain(const Decision<Index>& chain, const Path& path) {
  if (!chain || (path.size() > 1 && path.front() == path.back())) return chain;
  return fails_at(path.size() - 1);
}

}  // namespace

Decision<Index> is_route(const Relation& arcs, const Path& path) {
  require(!path.empty(), "a route starts at a vertex");
  for (const Index i : indices(1, path.size())) {
    if (!arcs(path[i - 1], path[i])) return fails_at(i);
  }
  return holds;
}

Decision<Index> is_chain(const Relation& arcs, const Path& path) {
  return is_route_without_repeats(arcs, path, [](Index u, Index v) { return Pair(u, v); });
}

Decision<Index> is_chain(const Graph& graph, const Path& path) {
  return is_route_without_repeats(graph.adjacency(), path,
                                  [](Index u, Index v) { return Pair(std::minmax(u, v)); });
}

Decision<Index> is_simple_chain(const Relation& arcs, const Path& path) {
  if (auto route = is_route(arcs, path); !route) return route;
  std::set<Index> visited;
  for (const Index i : indices(path.size())) {
    if (!visited.insert(path[i]).second) return fails_at(i);
  }
  return holds;
}

Decision<Index> is_cycle(const Relation& arcs, const Path& path) {
  return is_closed_chain(is_chain(arcs, path), path);
}

Decision<Index> is_cycle(const Graph& graph, const Path& path) {
  return is_closed_chain(is_chain(graph, path), path);
}

}  // namespace ordo
