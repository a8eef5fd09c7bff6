#pragma once

#include "ordo/posets/poset.hpp"
#include "ordo/relations/functions.hpp"

// Section 3.3. Each map must have a value in its target for each element of its source, and each
// test is O(n²).

namespace ordo {

/// Definition 3.5. Fails at x ≤ y whose images are not so.
Decision<Pair> preserves_order(const Map& f, const Poset& from, const Poset& to);

/// x ≤ y exactly if f x ≤ f y. Fails at (x, y) where one side holds alone.
Decision<Pair> is_order_embedding(const Map& f, const Poset& from, const Poset& to);

/// An embedding onto the target. Fails as an embedding does, or else at (z, z) for an element z of
/// the target that is no image; an embedding never fails at such a pair.
Decision<Pair> is_order_isomorphism(const Map& f, const Poset& from, const Poset& to);

/// An order isomorphism, if there is one. It may take factorial time.
std::optional<Map> find_order_isomorphism(const Poset& from, const Poset& to);

/// Whether f: P → Q and g: Q → P are a Galois connection: y ≤ f x exactly if x ≤ g y.
/// Both then reverse the order, as the primes of a context do. Fails at (x, y).
Decision<Pair> is_galois_connection(const Map& f, const Map& g, const Poset& p, const Poset& q);

/// The g that makes a Galois connection with f, if there is one. O(n³).
std::optional<Map> galois_partner(const Map& f, const Poset& p, const Poset& q);

}  // namespace ordo
