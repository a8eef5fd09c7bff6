#pragma once

#include "ordo/core/observer.hpp"
#include "ordo/core/stream.hpp"
#include "ordo/fca/implication.hpp"

// Section 5.7.1. Each set must come from the context. Either basis may be exponentially large, and
// each of its implications is A → A″ ∖ A.

namespace ordo {

/// Whether no proper subset has the same closure (Definition 5.7). Fails at an attribute that can
/// be left out. O(|G| |M|²).
Decision<Index> is_minimal_generator(const Context& context, const AttributeSet& set);

/// All minimal generators, the closed ones too. O(|G| |M|³) for each.
Stream<AttributeSet> minimal_generators(Context context);

/// An implication for each minimal generator that is not closed, at the cost of finding them all.
Stream<Implication> generator_basis(Context context);

/// What a set implies beyond itself, and none of its proper subsets does: roots(B) of
/// Definition 5.9. O(|G| |M|²).
AttributeSet roots(const Context& context, const AttributeSet& set);

/// Definition 5.8: whether the set has a root. O(|G| |M|²).
bool is_proper_premise(const Context& context, const AttributeSet& set);

/// The hypergraph of Proposition 6.1 for m: what each g ↓ m lacks, m aside. O(|G|² |M|).
std::vector<AttributeSet> stem_hypergraph(const Context& context, Index m);

/// stems(m): the minimal sets without m that imply m, as the transversals of that hypergraph.
Stream<AttributeSet> stems(const Context& context, Index m);

/// A stem that direct_basis has found. It is output under its first root only.
struct StemStep {
  Index root;
  const AttributeSet& stem;
  bool is_new;
};

/// An implication for each proper premise (Theorem 5.4), from the stems of each attribute.
Stream<Implication> direct_basis(Context context, Observer<StemStep> observer = {});

/// The same implications in another order, by testing each minimal generator.
Stream<Implication> direct_basis_from_generators(Context context);

}  // namespace ordo
