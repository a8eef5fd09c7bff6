#include "ordo/relations/paths.hpp"

#include <algorithm>

#include "ordo/relations/operations.hpp"

namespace ordo {
namespace {

// Breadth-first search for a route of at least one arc, so that from == to asks for a cycle.
std::optional<Path> shortest_proper_path(const Relation& arcs, Index from, Index to) {
  std::vector<Index> previous(arcs.elements().size());
  ElementSet seen = arcs.elements().none();
  std::vector<Index> queue = {from};
  for (Index head = 0; head < queue.size() && !seen.contains(to); ++head) {
    for (const Index next : arcs.row(queue[head]) - seen) {
      seen.insert(next);
      previous[next] = queue[head];
      queue.push_back(next);
    }
  }
  if (!seen.contains(to)) return std::nullopt;
  Path path = {to, previous[to]};
  while (path.back() != from) path.push_back(previous[path.back()]);
  std::ranges::reverse(path);
  return path;
}

}  // namespace

std::optional<Path> shortest_path(const Relation& arcs, Index from, Index to) {
  return from == to ? Path{from} : shortest_proper_path(arcs, from, to);
}

Decision<Path> is_acyclic(const Relation& arcs) {
  const Relation reaches = transitive_closure(arcs);
  for (const Index v : arcs.elements()) {
    if (reaches(v, v)) return fails_at(shortest_proper_path(arcs, v, v).value());
  }
  return holds;
}

std::string to_string(const Path& path, const Elements& elements, std::string_view sign) {
  std::vector<std::string> names;
  for (const Index vertex : path) names.push_back(written(elements.name(vertex)));
  return joined(names, sign);
}

}  // namespace ordo
