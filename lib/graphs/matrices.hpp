#pragma once

#include "ordo/graphs/graph.hpp"

// Section 1.2. Each function is linear in its result, after O(n²) to list the arcs.

namespace ordo {

using Matrix = std::vector<std::vector<int>>;

/// 1 in row a and column b if a R b, else 0.
Matrix adjacency_matrix(const Relation& arcs);

/// A row for each vertex and a column for each of arcs.pairs(): -1 where the arc starts, and 1
/// where it ends. A loop does both, so its column is 0. Requires a relation on one set.
Matrix incidence_matrix(const Relation& arcs);

/// A column for each of graph.edges(), with 1 at its ends (Definition 1.11).
Matrix incidence_matrix(const Graph& graph);

/// The rows on lines of their own, in even columns.
std::string to_string(const Matrix& matrix);

}  // namespace ordo
