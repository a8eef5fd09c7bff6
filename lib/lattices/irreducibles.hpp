#pragma once

#include "ordo/lattices/lattice.hpp"

// Section 4.8 and Definition 5.4. Each function is O(n²).

namespace ordo {

/// J(L): the elements with exactly one lower cover. M(L): those with exactly one upper cover.
ElementSet join_irreducibles(const Lattice& lattice);
ElementSet meet_irreducibles(const Lattice& lattice);

/// Whether each element is the join of the members below it, or the meet of those above it.
/// Each fails at an element that is not, and requires a subset of the lattice.
Decision<Index> is_supremum_dense(const Lattice& lattice, const ElementSet& subset);
Decision<Index> is_infimum_dense(const Lattice& lattice, const ElementSet& subset);

}  // namespace ordo
