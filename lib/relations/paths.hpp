#pragma once

#include <optional>
#include <vector>

#include "ordo/core/decision.hpp"
#include "ordo/relations/relation.hpp"

// A relation on one set is a directed graph (Definition 1.7); every function here requires one.

namespace ordo {

/// The vertices of a route, in the order of travel. A cycle ends with the vertex it starts with.
using Path = std::vector<Index>;

/// A path with the fewest arcs, if `to` is reachable (Definition 1.18). O(n²).
std::optional<Path> shortest_path(const Relation& arcs, Index from, Index to);

/// Definition 1.21. Fails with a shortest cycle through the first vertex that lies on one. O(n³).
Decision<Path> is_acyclic(const Relation& arcs);

/// The names along a path with a sign between them, such as "a < b < c". Linear in the path.
std::string to_string(const Path& path, const Elements& elements, std::string_view sign);

}  // namespace ordo
