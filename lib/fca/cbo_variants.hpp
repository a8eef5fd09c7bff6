#pragma once

#include "ordo/fca/close_by_one.hpp"

// Two refinements of top-down Close-by-One that Section 6.2 names. Each gives the concepts with at
// least `min_support` objects, once each, within the same O(|G| |M|²) for each.

namespace ordo {

/// FCbO, by Outrata and Vychodil. A failed canonicity test is handed down the tree, where it would
/// fail again, so the closure is not computed there. The observer sees those that are.
Stream<Concept> fast_close_by_one(Context context, std::size_t min_support = 0,
                                  Observer<CboStep<Attribute>> observer = {});

/// One column that In-Close intersects with the current extent.
struct InCloseStep {
  const AttributeSet& intent;  ///< as far as it is known
  Index column;
  const ObjectSet& extent;  ///< the intersection
  enum Outcome { joins_intent, new_concept, seen_before, too_small } outcome;
};

/// In-Close, by Andrews. It tests canonicity on the extent alone, and completes an intent only as
/// it goes along the columns, so it never computes a whole closure.
Stream<Concept> in_close(Context context, std::size_t min_support = 0,
                         Observer<InCloseStep> observer = {});

}  // namespace ordo
