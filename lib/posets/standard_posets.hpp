#pragma once

#include "ordo/posets/poset.hpp"

// The orders of Sections 3.1 and 3.2. Each poset takes O(n³) in its own size n.

namespace ordo {

/// 1 < 2 < ... < n, and n elements of which no two are comparable.
Poset chain_poset(std::size_t n);
Poset antichain_poset(std::size_t n);

/// Sets under inclusion, in the order given. Requires distinct sets of one universe.
Poset inclusion_poset(const std::vector<ElementSet>& family);
/// All subsets, in listing order.
Poset subset_poset(const Elements& elements);

/// The divisors of a number, rising, under "divides". Requires a number above 0; O(√number) more.
Poset divisor_poset(std::size_t number);

/// The partitions of a set under "is finer than", in the order in which `partitions` gives them.
Poset partition_poset(const Elements& elements);

/// Sₙ: aᵢ < bⱼ whenever i ≠ j. For n ≥ 3 it is a smallest poset of dimension n.
Poset standard_example(std::size_t n);

/// How often each member of a set occurs (Definition 3.4).
using Multiset = std::vector<std::size_t>;

/// Example 3.4. Requires multisets on one set. O(n).
bool is_submultiset(const Multiset& part, const Multiset& whole);
/// All submultisets of one, named like "aab". Requires a multiplicity for each member.
Poset multiset_poset(const Elements& members, const Multiset& whole);

/// Example 3.7, corrected: strict dictionary order, with letters ranked by their place in the
/// alphabet. Requires words of its letters, each one byte. O(length × size of the alphabet).
bool lexicographically_less(std::string_view first, std::string_view second,
                            std::string_view alphabet);
/// The words of up to `length` letters in that order; the empty word is named ε.
Poset word_poset(std::string_view alphabet, std::size_t length);

}  // namespace ordo
