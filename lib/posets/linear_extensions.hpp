#pragma once

#include "ordo/core/decision.hpp"
#include "ordo/core/observer.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/posets/poset.hpp"

// Section 3.4.

namespace ordo {

/// A linear order: each element once, the least first.
using LinearOrder = std::vector<Index>;

/// One round of topological sorting.
struct SortingStep {
  const ElementSet& minimal;  ///< among the elements that are left
  Index taken;
};

/// The algorithm of Theorem 3.1: take the first minimal element, again and again. O(n²).
LinearOrder topological_sort(const Poset& p, const Observer<SortingStep>& observer = {});

/// Theorem 3.2: a linear extension with x before y. Requires that y ≤ x does not hold. O(n²).
LinearOrder linear_extension_with(const Poset& p, Index x, Index y);

/// Fails at x < y where y comes first. Requires each element once. O(n²).
Decision<Pair> is_linear_extension(const Poset& p, const LinearOrder& order);

/// All linear extensions, in dictionary order. O(n²) for each.
Stream<LinearOrder> linear_extensions(Poset p);

/// Theorem 3.6: x ≤ y if that is so in all the orders. Requires one or more, each with each
/// element once. O(k n² + n³).
Poset intersection_of(const Elements& elements, const std::vector<LinearOrder>& orders);

}  // namespace ordo
