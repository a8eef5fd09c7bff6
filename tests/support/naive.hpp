#pragma once

#include <set>

#include "ordo/core/families.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/fca/implication.hpp"
#include "ordo/posets/poset.hpp"

// The definitions, read word for word and with no thought of speed. They use the library's
// containers and none of its algorithms, so the tests can hold the two against each other.

namespace ordo::naive {

/// The quantifiers, over a range: for_all(set, [&](Index x) { ... }).
template <class Range, class Test>
bool for_all(Range&& range, Test passes) {
  for (const auto& value : range) {
    if (!passes(value)) return false;
  }
  return true;
}

template <class Range, class Test>
bool exists(Range&& range, Test passes) {
  return !for_all(range, [&](const auto& value) { return !passes(value); });
}

template <class Range, class Test>
bool for_all_pairs(const Range& range, Test passes) {
  return for_all(range, [&](const auto& a) {
    return for_all(range, [&](const auto& b) { return passes(a, b); });
  });
}

template <class Range, class Test>
bool for_all_triples(const Range& range, Test passes) {
  return for_all_pairs(range, [&](const auto& a, const auto& b) {
    return for_all(range, [&](const auto& c) { return passes(a, b, c); });
  });
}

/// The subsets that pass a test.
template <class Kind, class Test>
std::set<Set<Kind>> subsets_where(const Universe<Kind>& universe, Test passes) {
  std::set<Set<Kind>> found;
  for (const Set<Kind>& subset : subsets(universe)) {
    if (passes(subset)) found.insert(subset);
  }
  return found;
}

bool is_partial_order(const Relation& r);
std::vector<Relation> partial_orders(const Elements& elements);
bool covers(const Poset& p, Index lower, Index upper);

AttributeSet prime(const Context& context, const ObjectSet& objects);
ObjectSet prime(const Context& context, const AttributeSet& attributes);
AttributeSet closure(const Context& context, const AttributeSet& attributes);
std::set<AttributeSet> intents(const Context& context);
std::set<AttributeSet> pseudo_intents(const Context& context);
/// The intersection of all models that hold the set.
AttributeSet closure(const Implications& implications, const AttributeSet& attributes);

}  // namespace ordo::naive
