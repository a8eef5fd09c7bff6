#pragma once

#include <optional>

#include "ordo/core/observer.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/fca/concept.hpp"

// Close-by-One (Sections 6.2 and 6.3). `Kind` is what it adds: with Object it works bottom-up,
// with Attribute top-down. Complexities are for bottom-up; for top-down, swap G and M.

namespace ordo {

/// One closure that Close-by-One computes: a node of its tree, canonical or not.
template <class Kind>
struct CboStep {
  std::size_t depth;    ///< 1 for a child of the root
  Set<Kind> parent;     ///< A
  Index added;          ///< i
  Set<Kind> generated;  ///< (A ∪ {i})″
  bool canonical;       ///< whether i is the least new member
};

/// When a concept is output. Waiting cuts the delay from O(|G|³ |M|) to O(|G|² |M|).
enum class CboOutput { on_arrival, on_backtrack };

template <class Kind>
struct CboOptions {
  CboOutput output = CboOutput::on_arrival;
  /// Concepts with fewer objects are not output. Top-down, their subtrees are not entered either.
  std::size_t min_support = 0;
  Observer<CboStep<Kind>> observer = {};
};

/// Every concept, once. O(|G|² |M|) time for each, and O(|G|²) bits in all.
template <class Kind>
Stream<Concept> close_by_one(Context context, CboOptions<Kind> options = {});

/// The members that Close-by-One adds, one after another, to get from ∅″ to a closed set
/// (Definition 6.1, by the algorithm of Lemma 6.1). Requires a closed set. O(|G|² |M|).
template <class Kind>
std::vector<Index> canonical_generation(const Context& context, const Set<Kind>& closed);

}  // namespace ordo
