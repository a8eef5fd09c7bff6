#pragma once

#include <functional>

#include "ordo/core/set.hpp"
#include "ordo/core/stream.hpp"

namespace ordo {

/// One member from each of several sets.
using Tuple = std::vector<Index>;

/// A₁ × ... × Aₖ for sets of these sizes (Definition 1.1), in dictionary order. O(k) for each.
Stream<Tuple> tuples(std::vector<std::size_t> sizes);

/// The k-ary relation (Definition 1.3) of the tuples that pass a test. One test for each tuple.
std::vector<Tuple> tuples_where(std::vector<std::size_t> sizes,
                                const std::function<bool(const Tuple&)>& passes);

/// A × B (Definition 1.2) as a set of its own. The pair (a, b) has that name, and the position
/// a |B| + b. O(|A| |B| log (|A| |B|)).
Elements cartesian_product(const Elements& a, const Elements& b);

}  // namespace ordo
