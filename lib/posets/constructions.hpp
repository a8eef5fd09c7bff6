#pragma once

#include "ordo/posets/poset.hpp"
#include "ordo/relations/partition.hpp"

// New posets from old ones. Each function is O(n³) in the size of its result or input.

namespace ordo {

/// The same elements, upside down (Definition 3.9).
Poset dual(const Poset& p);

/// The order among some of the elements. Requires a subset of them.
Poset subposet(const Poset& p, const ElementSet& subset);

/// P × Q, ordered coordinate by coordinate, on the elements of cartesian_product.
Poset product(const Poset& p, const Poset& q);

/// A quasi-order with its mutually comparable elements merged: element i of the poset is block i.
struct Quotient {
  Partition classes;
  Poset poset;
};

/// Statement 3.1. Requires a quasi-order.
Quotient quotient(const Relation& quasi_order);

}  // namespace ordo
