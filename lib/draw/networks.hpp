#pragma once

#include "ordo/draw/scene.hpp"
#include "ordo/graphs/graph.hpp"

// Relations and graphs, with names inside their vertices. The time is that of Graphviz's layout.

namespace ordo {

/// Vertices and arrows; node i is element i. Requires a relation on one set.
Scene digraph_scene(const Relation& arcs);
/// Node i is vertex i.
Scene graph_scene(const Graph& graph);
/// The source down the left, then the target down the right, with arrows across. O(n²).
Scene bipartite_scene(const Relation& relation);

/// A tree that grows downward, for nodes that already have their labels and links.
Scene laid_out_as_tree(Scene scene);

}  // namespace ordo
