#pragma once

#include <functional>
#include <optional>

#include "ordo/core/observer.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/fca/context.hpp"

namespace ordo {

/// X ↦ X″ of a context, X ↦ L(X) of implications, or any other closure operator on attributes.
using AttributeClosure = std::function<AttributeSet(const AttributeSet&)>;

/// X ↦ X″. The operator keeps its own copy of the context. Each call is O(|G| |M|).
AttributeClosure intent_closure(Context context);

/// One candidate that NextClosure tries.
struct NextClosureStep {
  const AttributeSet& kept;       ///< the members of A before m
  Index added;                    ///< m
  const AttributeSet& candidate;  ///< the closure of those and m
  bool accepted;                  ///< whether nothing before m is new in it
};

/// Algorithm 1: the first closed set that is lectically after `a`; none after M.
/// Requires a closure operator on the universe of `a`. At most |M| closures.
std::optional<AttributeSet> next_closure(AttributeSet a, const AttributeClosure& close,
                                         const Observer<NextClosureStep>& observer = {});

/// The loop of Algorithm 1, over the attributes before `bound` only, as Algorithm 5 needs it.
/// Requires that `a` has no others. Gives the closed set and the attribute that was added.
std::optional<std::pair<AttributeSet, Index>> next_closure_before(
    Index bound, AttributeSet a, const AttributeClosure& close,
    const Observer<NextClosureStep>& observer = {});

/// All closed sets, in lectic order. At most |M| closures for each, and O(|M|) space.
Stream<AttributeSet> closed_sets(Attributes attributes, AttributeClosure close,
                                 Observer<NextClosureStep> observer = {});

}  // namespace ordo
