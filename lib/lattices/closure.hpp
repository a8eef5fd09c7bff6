#pragma once

#include <functional>
#include <set>

#include "ordo/core/decision.hpp"
#include "ordo/core/families.hpp"

// Section 4.3. These are templates so that they serve objects and attributes as well as elements.
// Complexities count operations on sets.

namespace ordo {

template <class Kind>
using Family = std::set<Set<Kind>>;

template <class Kind>
using SetOperator = std::function<Set<Kind>(const Set<Kind>&)>;

/// Definition 4.9. Fails with the members whose intersection is missing: two, or none where the
/// whole set is. O(k² log k) for k members.
template <class Kind>
Decision<std::vector<Set<Kind>>> is_closure_system(const Universe<Kind>& universe,
                                                   const Family<Kind>& family) {
  if (!family.contains(universe.all())) return fails_at(std::vector<Set<Kind>>());
  for (const Set<Kind>& a : family) {
    for (const Set<Kind>& b : family) {
      if (!family.contains(a & b)) return fails_at(std::vector{a, b});
    }
  }
  return holds;
}

/// Where an operator breaks Definition 4.10: at `set`, or for monotonicity between it and `larger`.
template <class Kind>
struct ClosureFault {
  enum { not_idempotent, not_extensive, not_monotone } kind;
  Set<Kind> set;
  Set<Kind> larger = {};
};

/// Definition 4.10, by trying every subset. O(2ⁿ n) calls.
template <class Kind>
Decision<ClosureFault<Kind>> is_closure_operator(
    const Universe<Kind>& universe, const std::type_identity_t<SetOperator<Kind>>& close) {
  using Fault = ClosureFault<Kind>;
  for (const Set<Kind>& x : subsets(universe)) {
    const Set<Kind> closure = close(x);
    if (close(closure) != closure) return fails_at(Fault{Fault::not_idempotent, x});
    if (!x.is_subset_of(closure)) return fails_at(Fault{Fault::not_extensive, x});
    for (const Index more : ~x) {  // any larger set is reached one member at a time
      if (!closure.is_subset_of(close(x.with(more))))
        return fails_at(Fault{Fault::not_monotone, x, x.with(more)});
    }
  }
  return holds;
}

/// The sets that an operator leaves as they are. 2ⁿ calls; NextClosure does better.
template <class Kind>
Family<Kind> fixed_sets(const Universe<Kind>& universe,
                        const std::type_identity_t<SetOperator<Kind>>& close) {
  Family<Kind> closed;
  for (const Set<Kind>& x : subsets(universe)) {
    if (close(x) == x) closed.insert(x);
  }
  return closed;
}

/// X ↦ the intersection of the members that hold X. Each call is O(k).
template <class Kind>
SetOperator<Kind> closure_operator(Family<Kind> family) {
  return [family = std::move(family)](const Set<Kind>& x) {
    Set<Kind> closure = x.universe().all();
    for (const Set<Kind>& member : family) {
      if (x.is_subset_of(member)) closure &= member;
    }
    return closure;
  };
}

/// All intersections of these sets, the whole set among them: the least closure system that holds
/// them. O(k r log r) for r results, and r may be 2ᵏ.
template <class Kind>
Family<Kind> intersections(const Universe<Kind>& universe, const std::vector<Set<Kind>>& sets) {
  Family<Kind> found = {universe.all()};
  for (const Set<Kind>& set : sets) {
    for (const Set<Kind>& earlier : Family<Kind>(found)) found.insert(earlier & set);
  }
  return found;
}

}  // namespace ordo
