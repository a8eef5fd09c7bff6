#pragma once

#include "ordo/relations/relation.hpp"

// The operations of Section 1.5. Complexities count single entries of a matrix; the code handles
// 64 entries of a row at once.

namespace ordo {

/// I: each element is related to itself alone. O(n²).
Relation identity(const Elements& elements);
/// U, which is A × A. O(n²).
Relation universal(const Elements& elements);

/// Union, intersection and difference. Require relations between the same sets. O(n²).
Relation operator|(Relation p, const Relation& r);
Relation operator&(const Relation& p, const Relation& r);
Relation operator-(const Relation& p, const Relation& r);

/// R⁻¹, also written Rᵈ. O(n²).
Relation inverse(const Relation& r);
/// Rᶜ: the pairs that R lacks. O(n²).
Relation complement(const Relation& r);
/// The pairs related in neither direction. Requires a relation on one set. O(n²).
Relation incomparability(const Relation& r);

/// P · R: first a step of P, then a step of R. Requires that P ends where R starts. O(n³).
Relation operator*(const Relation& p, const Relation& r);
/// Rᵏ, with R⁰ = I. Requires a relation on one set. O(n³ log k).
Relation power(const Relation& r, std::size_t k);
/// R · R⁻¹: the pairs that share a target. O(n³).
Relation kernel(const Relation& r);

/// R ∪ R² ∪ R³ ∪ ..., and that with I. Require a relation on one set. O(n³).
Relation transitive_closure(Relation r);
Relation reflexive_transitive_closure(const Relation& r);

/// All b with a R b for some a of the set. Requires a subset of A. O(n²).
ElementSet image(const Relation& r, const ElementSet& sources);
/// The relation among the members of a subset. Requires a relation on one set. O(n²).
Relation restriction(const Relation& r, const ElementSet& subset);
/// The same pairs as a relation on A ∪ B, where equal names are one element. O(n² log n).
Relation on_one_set(const Relation& r);

}  // namespace ordo
