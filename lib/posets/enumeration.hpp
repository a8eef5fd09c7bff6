#pragma once

#include "ordo/posets/poset.hpp"

namespace ordo {

/// One poset of each isomorphism type with n elements, named a, b, c, ... from the bottom up.
/// Their number grows like 2^(n²/4); n = 8, with 16,999, takes seconds.
std::vector<Poset> all_posets(std::size_t n);

/// All partial orders on these elements, isomorphic or not. O(n³) for each, and O(n²) for each
/// pair of an ideal and a filter of the orders on one element fewer.
std::vector<Poset> all_partial_orders(const Elements& elements);

}  // namespace ordo
