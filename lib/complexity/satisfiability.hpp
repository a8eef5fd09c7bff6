#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ordo/complexity/steps.hpp"
#include "ordo/core/decision.hpp"
#include "ordo/core/index.hpp"

// Each function adds its steps, the literals that it looks at, to a counter. The counter must
// outlive a stream. A formula has n variables and L literals in all.

namespace ordo {

struct Literal {
  Index variable;
  bool positive = true;
};

/// A conjunction of clauses, each a disjunction of literals. In 3-SAT each has three.
struct Cnf {
  std::size_t variables = 0;
  std::vector<std::vector<Literal>> clauses;
};

using TruthValues = std::vector<bool>;

/// The checking stage for SAT. Fails at a false clause. Requires n values. At most L steps.
Decision<Index> satisfies(const TruthValues& values, const Cnf& formula, Steps& steps);

/// Every satisfying assignment, by checking every guess. Up to 2ⁿ L steps, between two outputs too.
Stream<TruthValues> solutions_by_guessing(Cnf formula, Steps& steps);

/// Decides a formula without negations: only "all true" needs checking. At most L steps.
bool is_monotone_satisfiable(const Cnf& formula, Steps& steps);

/// The solutions of a formula without negations, with a delay of at most (n + 1) L steps. Counting
/// them is #P-complete all the same, even with two literals in each clause.
Stream<TruthValues> monotone_solutions(Cnf formula, Steps& steps);

/// The formula as "(x1 ∨ ¬x2) ∧ (x2 ∨ x3)". O(L).
std::string to_string(const Cnf& formula);

}  // namespace ordo
