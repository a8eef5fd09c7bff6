#pragma once

#include <vector>

#include "ordo/core/decision.hpp"
#include "ordo/fca/context.hpp"

// Every function here requires sets and concepts of the given context.

namespace ordo {

/// A pair (A, B). It is a formal concept of a context if A′ = B and B′ = A (Definition 5.3).
struct Concept {
  ObjectSet extent;
  AttributeSet intent;

  bool operator==(const Concept&) const = default;
};

/// Why a pair is no concept. Its rectangle in the table has a hole, or it can grow.
struct ConceptFault {
  enum Kind {
    missing_cross,       ///< `object` of the extent lacks `attribute` of the intent
    object_left_out,     ///< `object` has the whole intent, and is not in the extent
    attribute_left_out,  ///< the whole extent has `attribute`, which is not in the intent
  } kind;
  Index object = 0;
  Index attribute = 0;
};

/// Definition 5.3. O(|G| |M|).
Decision<ConceptFault> is_concept(const Context& context, const Concept& pair);

/// (A″, A′), the least concept with these objects. O(|G| |M|).
Concept concept_of(const Context& context, const ObjectSet& objects);
/// (B′, B″), the greatest concept with these attributes. O(|G| |M|).
Concept concept_of(const Context& context, const AttributeSet& attributes);

/// γg = (g″, g′) and μm = (m′, m″). O(|G| |M|).
Concept object_concept(const Context& context, Index g);
Concept attribute_concept(const Context& context, Index m);

/// The order on concepts: a is no more general than b. O(|G|).
bool is_subconcept(const Concept& a, const Concept& b);

/// Infimum and supremum of any number of concepts, by Theorem 5.1. O((k + |G|) (k + |M|)).
Concept meet(const Context& context, const std::vector<Concept>& concepts);
Concept join(const Context& context, const std::vector<Concept>& concepts);

/// The pair as "({1, 2}, {a})", which the checker reads back. O(|G| + |M|).
std::string to_string(const Concept& pair);
std::ostream& operator<<(std::ostream& out, const Concept& pair);

}  // namespace ordo
