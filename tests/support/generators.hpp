#pragma once

#include "ordo/fca/implication.hpp"
#include "ordo/graphs/graph.hpp"
#include "ordo/lattices/closure.hpp"
#include "ordo/lattices/lattice.hpp"
#include "ordo/relations/functions.hpp"
#include "ordo/relations/partition.hpp"
#include "tests/support/claim.hpp"

// Each generator builds a valid structure directly; none makes something and then throws it away.

namespace ordo::testing {

/// A subset. In random runs, sparse and dense ones are as common as middling ones.
template <class Kind>
Set<Kind> any_subset(const Set<Kind>& whole) {
  const Index chance = is_exhaustive_run() ? 0 : 1 + choose(3);  // in quarters
  return shown(whole.universe().where([&](Index i) {
    return whole.contains(i) && (is_exhaustive_run() ? any_flag() : choose(4) + chance >= 4);
  }));
}

template <class Kind>
Set<Kind> any_subset(const Universe<Kind>& universe) {
  return any_subset(universe.all());
}

/// 0, ..., count - 1 in some order.
std::vector<Index> any_permutation(std::size_t count);

/// Requires a target that is not empty, unless the source is.
Map any_map(std::size_t from, std::size_t to);

/// The elements a, b, c, ...
Elements any_elements(std::size_t small = 3, std::size_t large = 7);

Relation any_relation(const Elements& source, const Elements& target);
Relation any_relation(const Elements& elements);
Relation any_function(const Elements& source, const Elements& target);
Partition any_partition(const Elements& elements);
Relation any_equivalence(const Elements& elements);
Relation any_quasi_order(const Elements& elements);
/// Without loops.
Graph any_graph(const Elements& vertices);
Graph any_tree(const Elements& vertices);
/// Exhaustively, every order on up to 4 elements, and beyond that one of each isomorphism type.
Poset any_poset(const Elements& elements);
Family<Element> any_closure_system(const Elements& elements);
Context any_context(const Objects& objects, const Attributes& attributes);
Implication any_implication(const Attributes& attributes);
Implications any_implications(const Attributes& attributes);

/// All relations on up to 3 elements; random ones on up to 7.
template <>
Relation arbitrary();
/// All graphs on up to 5 vertices; random ones on up to 7.
template <>
Graph arbitrary();
/// All posets on up to 6 elements; random ones on up to 7.
template <>
Poset arbitrary();
/// All lattices of up to 8 elements; random ones of up to 16, half of them distributive.
template <>
Lattice arbitrary();
/// All contexts up to 3 × 3; random ones up to 6 × 6.
template <>
Context arbitrary();

}  // namespace ordo::testing
