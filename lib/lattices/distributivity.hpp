#pragma once

#include "ordo/lattices/lattice.hpp"

// Section 4.7. Each function is O(n³) unless it says otherwise.

namespace ordo {

/// Definition 4.14. Fails at (x, y, z) that break one of the two laws.
Decision<Triple> is_distributive(const Lattice& lattice);
/// Definition 4.15. Fails at (x, y, z) with x ≤ z and x ∨ (y ∧ z) ≠ (x ∨ y) ∧ z.
Decision<Triple> is_modular(const Lattice& lattice);

/// The five elements of a sublattice that is a pentagon, or a diamond, if there is one.
std::optional<ElementSet> find_pentagon(const Lattice& lattice);
std::optional<ElementSet> find_diamond(const Lattice& lattice);

/// Definition 4.18. Requires an element of the lattice. O(n).
ElementSet complements(const Lattice& lattice, Index a);

/// Definition 4.19. Fails at the elements that break distributivity, or else at the one element
/// that has no complement.
Decision<std::vector<Index>> is_boolean(const Lattice& lattice);

}  // namespace ordo
