#pragma once

#include "ordo/graphs/graph.hpp"
#include "ordo/relations/paths.hpp"

// Section 1.4. Each test fails at a position in the path: the vertex reached by the step that
// breaks the rule. Each requires a nonempty list of vertices of the graph, and is O(k log k) for
// k steps.

namespace ordo {

/// Definitions 1.14 and 1.17: an arc leads from each vertex to the next.
Decision<Index> is_route(const Relation& arcs, const Path& path);

/// A route that uses no arc twice; in a graph, no edge twice, in either direction.
Decision<Index> is_chain(const Relation& arcs, const Path& path);
Decision<Index> is_chain(const Graph& graph, const Path& path);

/// A route that visits no vertex twice.
Decision<Index> is_simple_chain(const Relation& arcs, const Path& path);

/// Definition 1.20: a chain of one step or more that ends where it starts.
Decision<Index> is_cycle(const Relation& arcs, const Path& path);
Decision<Index> is_cycle(const Graph& graph, const Path& path);

}  // namespace ordo
