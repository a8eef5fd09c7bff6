#pragma once

#include "ordo/core/observer.hpp"
#include "ordo/fca/implication.hpp"

namespace ordo {

/// The state after one more attribute has been taken in.
struct IncrementalStep {
  Index attribute;
  std::size_t intents;
  std::size_t closures;       ///< how many sets were closed or saturated for this attribute
  const Implications& basis;  ///< of the attributes so far
};

/// The canonical basis by the attribute-incremental algorithm of Obiedkov and Duquenne, which
/// Section 6.6 outlines; in the lectic order of the premises. It keeps every intent in memory, and
/// for each attribute takes O(|L| |M| + |G| |M|) for each of them and O(|L|³ |M|) in all.
Implications incremental_basis(const Context& context,
                               const Observer<IncrementalStep>& observer = {});

}  // namespace ordo
