#pragma once

#include "ordo/graphs/graph.hpp"

namespace ordo {

/// Whether any two of these vertices are adjacent. Fails at two that are not. O(n²).
Decision<Pair> is_complete(const Graph& graph, const ElementSet& vertices);

/// The cliques as Section 1.4.1 has them: the complete subgraphs to which no vertex can be added.
/// They come in listing order; a graph with no vertices has none. There may be 3^(n/3).
std::vector<ElementSet> cliques(const Graph& graph);

/// Definition 1.27. Requires a tolerance. As costly as cliques.
std::vector<ElementSet> tolerance_classes(const Relation& tolerance);

}  // namespace ordo
