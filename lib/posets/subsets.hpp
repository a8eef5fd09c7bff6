#pragma once

#include "ordo/core/decision.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/posets/poset.hpp"

// Notable elements and subsets of a poset (Sections 3.2, 3.5 and 3.7). Each function requires
// elements and subsets of that poset, and is O(n²) unless it says otherwise.

namespace ordo {

/// The members with no other member above them (Definition 3.10), or below them.
ElementSet maximal(const Poset& p, const ElementSet& subset);
ElementSet minimal(const Poset& p, const ElementSet& subset);

/// The member that is above all the others (Definition 3.11), or below them, if there is one.
std::optional<Index> largest(const Poset& p, const ElementSet& subset);
std::optional<Index> least(const Poset& p, const ElementSet& subset);

/// [a, b] (Definition 3.6); empty unless a ≤ b. O(n).
ElementSet interval(const Poset& p, Index a, Index b);

/// Fails at two incomparable members.
Decision<Pair> is_chain(const Poset& p, const ElementSet& subset);
/// Fails at members x < y.
Decision<Pair> is_antichain(const Poset& p, const ElementSet& subset);

/// ↓Q and ↑Q: the least ideal and the least filter that hold Q.
ElementSet down_closure(const Poset& p, const ElementSet& subset);
ElementSet up_closure(const Poset& p, const ElementSet& subset);

/// Definition 3.12. Each fails at (x, y), where x is a member and y, beyond it, is not.
Decision<Pair> is_ideal(const Poset& p, const ElementSet& subset);
Decision<Pair> is_filter(const Poset& p, const ElementSet& subset);

/// O(P), the empty ideal included; the filters are their complements. O(n²) for each.
Stream<ElementSet> ideals(Poset p);

}  // namespace ordo
