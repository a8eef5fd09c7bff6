#pragma once

#include <map>

#include "ordo/graphs/graph.hpp"
#include "ordo/relations/functions.hpp"

// Each search uses the VF2 algorithm, which may take factorial time. For a Graph, pass its
// adjacency(). Each Relation must be on one set.

namespace ordo {

/// A bijection f with (u, v) an arc exactly if (f u, f v) is one (Section 1.3), if there is one.
std::optional<Map> find_isomorphism(const Relation& from, const Relation& to);

/// An injection that takes each arc of the pattern to an arc of the host, if there is one.
std::optional<Map> find_subgraph_isomorphism(const Relation& pattern, const Relation& host);

/// A graph with labels on its vertices and edges (Example 3.1), such as a molecule.
struct LabelledGraph {
  Graph graph;
  std::vector<std::string> vertex_labels;
  std::map<Pair, std::string> edge_labels;  ///< by the pairs of graph.edges()
};

/// The same search, keeping the labels too. Requires a label for each vertex and each edge.
std::optional<Map> find_subgraph_isomorphism(const LabelledGraph& pattern,
                                             const LabelledGraph& host);

}  // namespace ordo
