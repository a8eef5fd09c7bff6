#pragma once

#include "ordo/fca/implication.hpp"
#include "ordo/posets/poset.hpp"
#include "tests/support/claim.hpp"

// Each generator builds a valid structure directly; none makes something and then throws it away.

namespace ordo::testing {

/// A subset. In random runs, sparse and dense ones are as common as middling ones.
template <class Kind>
Set<Kind> any_subset(const Set<Kind>& whole) {
  const Index chance = is_exhaustive_run() ? 0 : 1 + choose(3);  // in quarters
  return shown(whole.universe().where([&](Index i) {
    return whole.contains(i) && (is_exhaustive_run() ? any_flag() : choose(4) + chance >= 4);
  }));
}

template <class Kind>
Set<Kind> any_subset(const Universe<Kind>& universe) {
  return any_subset(universe.all());
}

/// 0, ..., count - 1 in some order.
std::vector<Index> any_permutation(std::size_t count);

/// The elements a, b, c, ...
Elements any_elements(std::size_t small = 3, std::size_t large = 7);

Relation any_relation(const Elements& source, const Elements& target);
Relation any_relation(const Elements& elements);
Poset any_poset(const Elements& elements);
Context any_context(const Objects& objects, const Attributes& attributes);
Implication any_implication(const Attributes& attributes);
Implications any_implications(const Attributes& attributes);

/// All relations on up to 3 elements; random ones on up to 7.
template <>
Relation arbitrary();
/// All posets on up to 4 elements; random ones on up to 7.
template <>
Poset arbitrary();
/// All contexts up to 3 × 3; random ones up to 6 × 6.
template <>
Context arbitrary();

}  // namespace ordo::testing
