#pragma once

#include <map>

#include "checker/proofs/formula.hpp"
#include "ordo/lattices/algebra.hpp"

// The value of a formula in a concrete structure, computed by the library. Each function throws
// InputError at a symbol or a variable that has no value, and is polynomial for a fixed formula.

namespace ordo::checker {

/// For the theory "lattices", without quantifiers.
struct LatticeValues {
  const Algebra& algebra;
  std::map<std::string, Index> of;
};

bool is_true(const logic::Expr& formula, const LatticeValues& values);
/// The value of each side of each equation and inequality, in words.
std::string sides_of(const logic::Expr& formula, const LatticeValues& values);

/// For the theory "relation-expressions".
struct RelationValues {
  Elements elements;
  std::map<std::string, Relation> of;
};

Relation value_of(const logic::Expr& term, const RelationValues& values);

struct Truth {
  bool holds;
  std::string why = {};  ///< a witness, where there is one
};

/// Requires a formula without quantifiers and without variables for elements.
Truth truth_of(const logic::Expr& formula, const RelationValues& values);

}  // namespace ordo::checker
