#pragma once

#include "ordo/core/observer.hpp"
#include "ordo/fca/implication.hpp"

// L(X), the least model of the implications L that holds X (Section 6.6).
// Every function here requires its sets to come from one universe of attributes.

namespace ordo {

/// Imp(X) of Section 5.6: X with the conclusions whose premises lie in X itself. O(|L| |M|).
AttributeSet apply_once(const AttributeSet& x, const Implications& implications);

/// One look at a premise by Algorithm 2.
struct SimpleClosureStep {
  std::size_t pass;   ///< from 1
  Index implication;  ///< its position in L
  bool fired;
  const AttributeSet& closure;  ///< X after the step
};

/// Algorithm 2: passes over L until a pass changes nothing. O(|L|² |M|).
AttributeSet simple_closure(AttributeSet x, const Implications& implications,
                            const Observer<SimpleClosureStep>& observer = {});

/// The state of Algorithm 3 after its set-up, and after each attribute that it takes.
struct LinClosureStep {
  std::optional<Index> taken;             ///< m; none for the set-up
  const std::vector<std::size_t>& count;  ///< for each premise, its attributes not yet taken
  const AttributeSet& closure;            ///< X
  const AttributeSet& update;             ///< the attributes of X that wait to be taken
};

/// Algorithm 3, LinClosure. Of the waiting attributes it takes the first. O((|L| + |M|) |M|).
AttributeSet lin_closure(AttributeSet x, const Implications& implications,
                         const Observer<LinClosureStep>& observer = {});

}  // namespace ordo
