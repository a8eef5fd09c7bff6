#pragma once

#include "ordo/graphs/graph.hpp"
#include "ordo/relations/partition.hpp"
#include "ordo/relations/paths.hpp"

// Section 1.4. A Relation here must be on one set. Each function is O(n²) unless it says otherwise.

namespace ordo {

/// Definition 1.16.
Partition connected_components(const Graph& graph);
/// Definition 1.15. Fails at two vertices that no route joins.
Decision<Pair> is_connected(const Graph& graph);

/// The classes of vertices that reach each other.
Partition strong_components(const Relation& arcs);
/// Definition 1.19. Fails at (u, v) where u does not reach v. O(n³).
Decision<Pair> is_strongly_connected(const Relation& arcs);
/// Definition 1.19. Fails at two vertices of which neither reaches the other. O(n³).
Decision<Pair> is_one_way_connected(const Relation& arcs);

/// Definition 1.10: one of two parts such that every edge runs between them, if there are such.
std::optional<ElementSet> bipartition(const Graph& graph);

}  // namespace ordo
