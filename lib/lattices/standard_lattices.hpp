#pragma once

#include "ordo/lattices/lattice.hpp"

// Each lattice costs what building a Lattice of its size does.

namespace ordo {

/// N₅ (Definition 4.16): 0 < a < c < 1 and 0 < b < 1.
Lattice pentagon();
/// M₃ (Definition 4.17): a, b and c between 0 and 1.
Lattice diamond();

/// The subsets of {a, b, ...}.
Lattice boolean_lattice(std::size_t atoms);
/// The divisors of a number, which must be above 0, with gcd and lcm.
Lattice divisor_lattice(std::size_t number);
/// The partitions of {1, ..., n}, in the order in which `partitions` gives them.
Lattice partition_lattice(std::size_t n);
/// O(P), in the order in which `ideals` gives them.
Lattice ideal_lattice(const Poset& p);

/// One lattice of each isomorphism type with n elements, at the cost of all_posets(n - 2).
std::vector<Lattice> all_lattices(std::size_t n);

}  // namespace ordo
