#pragma once

#include "ordo/core/decision.hpp"
#include "ordo/relations/relation.hpp"

// A directed graph is just a Relation on one set, and a directed bipartite graph a Relation between
// two. Each function here is O(n²) for n vertices unless it says otherwise.

namespace ordo {

/// An undirected graph (Definition 1.8), which may have loops: a symmetric relation.
class Graph {
 public:
  Graph() = default;
  /// The graph with an edge wherever the relation has an arc in either direction.
  /// Requires a relation on one set.
  explicit Graph(const Relation& arcs);
  /// The graph with these edges, given by names. Requires known names.
  static Graph of(const Elements& vertices,
                  const std::vector<std::pair<std::string, std::string>>& edges);

  /// These four are O(1), and require vertices of the graph.
  const Elements& vertices() const { return adjacency_.source(); }
  const Relation& adjacency() const { return adjacency_; }
  bool adjacent(Index u, Index v) const { return adjacency_(u, v); }
  const ElementSet& neighbours(Index v) const { return adjacency_.row(v); }

  /// Each edge once, as (u, v) with u ≤ v.
  std::vector<Pair> edges() const;
  /// The ends of edges at a vertex, so a loop counts twice. O(n).
  std::size_t degree(Index v) const { return neighbours(v).size() + (adjacent(v, v) ? 1 : 0); }

  bool operator==(const Graph&) const = default;

 private:
  Relation adjacency_;
};

/// Definition 1.25, without loops.
Graph complete_graph(const Elements& vertices);

/// Definition 1.12, for graphs and digraphs alike; vertices are matched by name. Fails at a vertex
/// of the part, twice over, or at an arc of it, that the whole lacks. O(n² log n).
Decision<Pair> is_subgraph(const Relation& part, const Relation& whole);

/// Definition 1.13. Requires a subset of the vertices.
Graph induced_subgraph(const Graph& graph, const ElementSet& vertices);

/// The graph as "a-b, b-c, d".
std::string to_string(const Graph& graph);
std::ostream& operator<<(std::ostream& out, const Graph& graph);

}  // namespace ordo
