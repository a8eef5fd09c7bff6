#pragma once

#include <functional>
#include <map>
#include <variant>

#include "checker/proofs/theory.hpp"
#include "tests/support/generators.hpp"

// Finite models of the built-in theories, in which the library gives each symbol its meaning. They
// share the tree of a formula with the proof checker, and nothing else.

namespace ordo::testing {

using Thing = std::variant<bool, Index, ElementSet, ObjectSet, AttributeSet, Relation, Map>;
using Valuation = std::vector<std::pair<logic::Expr, Thing>>;

struct Model {
  /// By the name of the sort. For relations it is a sample, since no inner quantifier is over them.
  std::map<std::string, std::vector<Thing>> things;
  std::map<std::string, std::function<Thing(const std::vector<Thing>&)>> meanings;
};

/// For a built-in theory and the symbols that its exercises add.
Model any_model(const std::string& theory);
Model model_of(const Lattice& lattice);

/// A predicate to which the model gives no meaning has that of its definition.
bool holds(const logic::Expr& formula, const logic::Theory& theory, const Model& model,
           Valuation valuation = {});

/// Random values for the free variables of a formula.
Valuation any_valuation(const logic::Expr& formula, const logic::Theory& theory,
                        const Model& model);

}  // namespace ordo::testing
