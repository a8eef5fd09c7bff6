#pragma once

#include "ordo/posets/poset.hpp"
#include "ordo/relations/paths.hpp"

// Each Path here is a chain, lowest element first.

namespace ordo {

/// Theorem 3.3: a = x₁ ≺ ... ≺ xₖ = b. Requires a ≤ b. O(n²).
Path cover_chain(const Poset& p, Index a, Index b);

/// For each element, the most steps by which it can be reached from below. O(n²).
std::vector<std::size_t> levels(const Poset& p);
/// A chain with the most elements, and their number. O(n²).
Path longest_chain(const Poset& p);
std::size_t height(const Poset& p);

/// Theorem 3.8: a partition into the fewest chains. These three are O(n³).
std::vector<Path> chain_partition(const Poset& p);
/// An antichain with the most elements, and their number.
ElementSet largest_antichain(const Poset& p);
std::size_t width(const Poset& p);

}  // namespace ordo
