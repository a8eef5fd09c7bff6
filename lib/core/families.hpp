#pragma once

#include <algorithm>
#include <vector>

#include "ordo/core/set.hpp"
#include "ordo/core/stream.hpp"

namespace ordo {

/// The lectic order of Section 6.6: b holds the first member on which the two differ. O(n).
template <class Kind>
bool lectically_less(const Set<Kind>& a, const Set<Kind>& b) {
  const Set<Kind> difference = (a - b) | (b - a);
  return !difference.empty() && b.contains(difference.first());
}

/// The order in which people list sets: by size, then as a dictionary would. O(n).
template <class Kind>
bool listed_before(const Set<Kind>& a, const Set<Kind>& b) {
  return a.size() != b.size() ? a.size() < b.size() : lectically_less(b, a);
}

/// All subsets, in lectic order, so each comes after its own subsets. O(n) for each.
template <class Kind>
Stream<Set<Kind>> subsets(Set<Kind> whole) {
  const std::vector<Index> members = whole.members();
  Set<Kind> subset = whole.universe().none();
  while (true) {
    co_yield subset;
    Index digit = members.size();  // add one, as to a binary number
    while (digit > 0 && subset.contains(members[digit - 1])) subset.erase(members[--digit]);
    if (digit == 0) co_return;
    subset.insert(members[digit - 1]);
  }
}

template <class Kind>
Stream<Set<Kind>> subsets(const Universe<Kind>& universe) {
  return subsets(universe.all());
}

/// The distinct sets of a family that hold no other, in listing order. O(k² n) for k sets.
template <class Kind>
std::vector<Set<Kind>> minimal_sets(std::vector<Set<Kind>> family) {
  std::ranges::sort(family, listed_before<Kind>);
  std::vector<Set<Kind>> minimal;
  for (const Set<Kind>& candidate : family) {
    const auto is_inside = [&](const Set<Kind>& kept) { return kept.is_subset_of(candidate); };
    if (std::ranges::none_of(minimal, is_inside)) minimal.push_back(candidate);
  }
  return minimal;
}

/// The members of a subset as a universe of their own, in the same order. O(n log n).
template <class Kind>
Universe<Kind> as_universe(const Set<Kind>& subset) {
  return Universe<Kind>(names_of(subset));
}

}  // namespace ordo
