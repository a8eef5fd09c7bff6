#pragma once

#include "ordo/complexity/steps.hpp"
#include "ordo/graphs/graph.hpp"
#include "ordo/relations/functions.hpp"

// The checking stage of the graph problems of chapter 2. Any guess may be passed: a malformed one
// is just a wrong one. A step is a look at a pair of vertices, and there are at most n² of them.

namespace ordo {

/// CLIQUE: are there `size` or more vertices, each two of them adjacent?
struct CliqueInstance {
  Graph graph;
  std::size_t size;
};

/// SUBGRAPH ISOMORPHISM: has the host a subgraph that is isomorphic to the pattern?
struct SubgraphInstance {
  Graph host;
  Graph pattern;
};

/// Why a guess proves nothing.
struct Rejection {
  enum Kind { wrong_size, not_a_vertex, repeated_vertex, edge_missing, edge_too_many } kind;
  Pair at = {};  ///< positions in the guess
};

Decision<Rejection> check_clique(const CliqueInstance& instance, const std::vector<Index>& guess,
                                 Steps& steps);
Decision<Rejection> check_subgraph(const SubgraphInstance& instance, const Map& guess,
                                   Steps& steps);
Decision<Rejection> check_isomorphism(const Graph& from, const Graph& to, const Map& guess,
                                      Steps& steps);

}  // namespace ordo
