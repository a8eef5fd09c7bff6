#pragma once

#include "ordo/lattices/lattice.hpp"
#include "ordo/relations/functions.hpp"

// Sections 4.5 and 4.6. Each subset must come from the lattice, and each map have a value in its
// target for each element of its source. Each test is O(n²).

namespace ordo {

/// Definition 4.11. Fails at two members whose join or meet is outside, or at the empty set.
Decision<ElementSet> is_sublattice(const Lattice& lattice, const ElementSet& subset);

/// The least sublattice that holds a subset; the empty set stays empty. O(n³).
ElementSet generated_sublattice(const Lattice& lattice, ElementSet subset);

/// Definition 4.12: f(⋁X) = ⋁f(X) for every X, and dually. In a finite lattice it is enough to
/// try the empty set and the pairs. Each fails at such an X.
Decision<ElementSet> is_join_morphism(const Map& f, const Lattice& from, const Lattice& to);
Decision<ElementSet> is_meet_morphism(const Map& f, const Lattice& from, const Lattice& to);

/// Definition 4.13: both of the above.
Decision<ElementSet> is_complete_homomorphism(const Map& f, const Lattice& from, const Lattice& to);

}  // namespace ordo
