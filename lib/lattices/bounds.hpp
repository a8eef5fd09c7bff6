#pragma once

#include "ordo/core/decision.hpp"
#include "ordo/posets/poset.hpp"

// Section 4.1, in any poset. Each subset must come from that poset.

namespace ordo {

/// The elements above all of the subset (Definition 4.1), or below it. O(n²).
ElementSet upper_bounds(const Poset& p, const ElementSet& subset);
ElementSet lower_bounds(const Poset& p, const ElementSet& subset);

/// The least upper bound (Definition 4.2) and the largest lower bound, if there is one. O(n²).
std::optional<Index> supremum(const Poset& p, const ElementSet& subset);
std::optional<Index> infimum(const Poset& p, const ElementSet& subset);

/// Definitions 4.3 and 4.4. Each fails at two elements without that bound. O(n⁴).
Decision<Pair> is_upper_semilattice(const Poset& p);
Decision<Pair> is_lower_semilattice(const Poset& p);

/// A subset that lacks a supremum or an infimum.
struct MissingBound {
  ElementSet subset;
  bool lacks_supremum;
};

/// Definition 4.5. Fails at two elements, or for the empty poset at the empty set. O(n⁴).
Decision<MissingBound> is_lattice(const Poset& p);

/// Definition 4.8, by trying every subset, so O(2ⁿ n²). By Statement 4.1, is_lattice agrees.
Decision<MissingBound> is_complete_lattice(const Poset& p);

}  // namespace ordo
