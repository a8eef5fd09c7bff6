#pragma once

#include "checker/proofs/kernel.hpp"
#include "checker/proofs/theory.hpp"

// What a goal says by the definitions of its own predicates. Each function is linear in the laws
// for each atom of its result.

namespace ordo::logic {

/// What an atom says, by the definition of its predicate or a law for equality.
std::optional<Expr> meaning_of(const Expr& atom, const Theory& theory);

struct Unfolding {
  Expr goal;
  Expr enough;  ///< to show the goal: "R is symmetric, or for all a, b: ..."
  /// How the kernel gets from that to the goal.
  std::vector<Expr> definitions = {};
  Certificate certificate = {};
};

/// For the claim of a step.
Unfolding unfolded(const Expr& goal, const Theory& theory);
/// For the goal of a block, where "a ∈ f(X)" may also be shown by the definition of f.
Unfolding unfolded_with_membership(const Expr& goal, const Theory& theory);

/// The parts of a goal that earn credit separately: its conjuncts, or the two ways of an iff.
std::vector<Expr> parts_of(const Expr& goal, const Theory& theory);

}  // namespace ordo::logic
