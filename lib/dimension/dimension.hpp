#pragma once

#include "ordo/posets/linear_extensions.hpp"
#include "ordo/relations/tuples.hpp"

// Section 3.8. This is a target of its own, ordo::dimension, since it alone needs Z3.

namespace ordo {

/// Linear extensions whose intersection is the order.
using Realizer = std::vector<LinearOrder>;

/// The incomparable (x, y) such that all below x is below y, and all above y is above x. Linear
/// extensions are a realizer exactly if, for each of these, one of them has y before x. O(n³).
std::vector<Pair> critical_pairs(const Poset& p);

/// A realizer with the fewest orders, found with a SAT solver; the problem is NP-hard. A chain
/// needs one order and the empty poset none.
Realizer minimum_realizer(const Poset& p);

/// The same, or nothing if it takes more than about `budget` steps. Steps are counted and not
/// timed, so the outcome does not depend on the machine's load.
std::optional<Realizer> minimum_realizer(const Poset& p, std::size_t budget);

/// Definition 3.13, at the cost of minimum_realizer.
std::size_t dimension(const Poset& p);

/// Definition 3.14: for each element, its place in each order. For a realizer, this embeds the
/// poset in a product of chains (Theorem 3.7). Requires orders of one set. O(k n).
std::vector<Tuple> chain_coordinates(const Realizer& realizer);

}  // namespace ordo
