#pragma once

#include "ordo/core/observer.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/fca/concept.hpp"

// Two algorithms that Section 6.2 names, which find the covers together with the concepts.
// Both keep every concept in memory.

namespace ordo {

/// A lower neighbour that Bordat's algorithm has found: an edge of the diagram.
struct BordatStep {
  const Concept& upper;
  const Concept& lower;
  bool is_new;
};

/// From the top down. The lower neighbours of (A, B) have as extents the maximal sets among the
/// A ∩ m′ for m outside B. O(|G| |M|²) for each concept with at least `min_support` objects.
Stream<Concept> bordat(Context context, std::size_t min_support = 0,
                       Observer<BordatStep> observer = {});

/// One intent that AddIntent looks for, while it takes in an object.
struct AddIntentStep {
  Index object;
  const AttributeSet& intent;
  bool is_new;
};

struct ConceptDiagram {
  std::vector<Concept> concepts;
  std::vector<Pair> covers;  ///< (lower, upper)
};

/// AddIntent, by van der Merwe, Obiedkov and Kourie: takes in one object after another, and mends
/// the diagram each time. O(|G|³ |M|) for each concept at worst, and far less in practice.
ConceptDiagram add_intent(const Context& context, const Observer<AddIntentStep>& observer = {});

}  // namespace ordo
