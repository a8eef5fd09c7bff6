#pragma once

#include "ordo/graphs/graph.hpp"
#include "ordo/relations/paths.hpp"

// Section 1.4.1. Each function is O(n²).

namespace ordo {

/// Whether the graph has no cycle. Fails with one.
Decision<Path> is_forest(const Graph& graph);

/// Why a graph is no tree: a cycle, or else two vertices that no route joins.
struct TreeFault {
  enum Kind { has_cycle, not_connected } kind;
  Path vertices;
};

/// Definition 1.22, corrected: connected and without cycles.
Decision<TreeFault> is_tree(const Graph& graph);

/// Definition 1.23: the edges as arcs that lead away from the root. Requires a tree.
Relation rooted_at(const Graph& tree, Index root);

/// Definition 1.24: the vertex that every edge meets, if the graph is a star.
std::optional<Index> star_centre(const Graph& graph);

}  // namespace ordo
