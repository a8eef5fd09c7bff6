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

/// The size of a largest subset that passes a test; 0 if none does.
template <class Kind, class Test>
std::size_t size_of_largest(const Universe<Kind>& universe, Test passes) {
  std::size_t most = 0;
  for (const Set<Kind>& subset : subsets_where(universe, passes))
    most = std::max(most, subset.size());
  return most;
}

template <class Value>
std::multiset<Value> as_multiset(const std::vector<Value>& values) {
  return {values.begin(), values.end()};
}

/// Whether a route of one step or more leads from one element to another.
bool reaches(const Relation& r, Index from, Index to);
bool is_equivalence(const Relation& r);
/// Whether some injection takes the arcs of the pattern to arcs of the host.
bool has_subgraph(const Relation& host, const Relation& pattern);
bool is_partial_order(const Relation& r);
std::vector<Relation> partial_orders(const Elements& elements);
bool covers(const Poset& p, Index lower, Index upper);
bool is_antichain(const Poset& p, const ElementSet& subset);
bool is_ideal(const Poset& p, const ElementSet& subset);
std::size_t width(const Poset& p);
std::vector<std::vector<Index>> linear_extensions(const Poset& p);
/// The fewest of these maps to numbers such that x ≤ y exactly if that is so under each of them.
/// Requires maps that preserve the order, and at most 8 elements.
std::size_t fewest_that_realize(const Poset& p, const std::vector<std::vector<Index>>& maps);
bool is_supremum(const Poset& p, const ElementSet& subset, Index bound);
bool is_infimum(const Poset& p, const ElementSet& subset, Index bound);

AttributeSet prime(const Context& context, const ObjectSet& objects);
ObjectSet prime(const Context& context, const AttributeSet& attributes);
AttributeSet closure(const Context& context, const AttributeSet& attributes);
std::set<AttributeSet> intents(const Context& context);
std::set<AttributeSet> pseudo_intents(const Context& context);
/// The intersection of all models that hold the set.
AttributeSet closure(const Implications& implications, const AttributeSet& attributes);

}  // namespace ordo::naive
