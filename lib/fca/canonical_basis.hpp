#pragma once

#include "ordo/fca/implication.hpp"
#include "ordo/fca/next_closure.hpp"

// The canonical (Duquenne-Guigues) basis: P → P″ ∖ P for each pseudo-intent P (Section 5.7.2).

namespace ordo {

/// An intent or pseudo-intent that a basis algorithm visits.
struct BasisVisit {
  const AttributeSet& set;      ///< A
  const AttributeSet& closure;  ///< A″, which is larger exactly for a pseudo-intent
};

struct BasisObservers {
  Observer<BasisVisit> visit = {};
  Observer<NextClosureStep> candidate = {};
};

/// Algorithm 4, in the lectic order of the premises. Requires a closure operator on the
/// attributes. For each intent and pseudo-intent: one call of it, and up to |M| closures under
/// the implications found so far.
Stream<Implication> duquenne_guigues(Attributes attributes, AttributeClosure close,
                                     BasisObservers observers = {});

/// Algorithm 5: the same output and the same bound, without the candidates that A″ dooms.
Stream<Implication> duquenne_guigues_optimized(Attributes attributes, AttributeClosure close,
                                               BasisObservers observers = {});

/// The canonical basis of a context, in the lectic order of the premises. It visits every intent,
/// so it may take exponential time even when the basis is small.
Implications canonical_basis(const Context& context);

}  // namespace ordo
