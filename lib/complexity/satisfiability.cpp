#include "ordo/complexity/satisfiability.hpp"

#include "ordo/core/names.hpp"
#include "ordo/relations/functions.hpp"

namespace ordo {

Decision<Index> satisfies(const TruthValues& values, const Cnf& formula, Steps& steps) {
  require(values.size() == formula.variables, "each variable needs a value");
  const auto is_true = [&](const Literal& literal) {
    ++steps;
    return values.at(literal.variable) == literal.positive;
  };
  for (const Index i : indices(formula.clauses.size())) {
    if (std::ranges::none_of(formula.clauses[i], is_true)) return fails_at(i);
  }
  return holds;
}

Stream<TruthValues> solutions_by_guessing(Cnf formula, Steps& steps) {
  for (const Map& bits : maps(formula.variables, 2)) {
    const TruthValues guess(bits.begin(), bits.end());
    if (satisfies(guess, formula, steps)) co_yield guess;
  }
}

bool is_monotone_satisfiable(const Cnf& formula, Steps& steps) {
  for (const auto& clause : formula.clauses) {
    require(std::ranges::all_of(clause, &Literal::positive), "the formula must have no negation");
  }
  return bool(satisfies(TruthValues(formula.variables, true), formula, steps));
}

Stream<TruthValues> monotone_solutions(Cnf formula, Steps& steps) {
  if (!is_monotone_satisfiable(formula, steps)) co_return;
  // Some first values can be completed exactly if "true" for all the rest does it, so the search
  // never enters a branch without a solution.
  TruthValues values(formula.variables, true);
  for (bool found = true; found;) {
    co_yield values;
    found = false;
    for (Index x = formula.variables; x > 0 && !found; --x) {
      if (values[x - 1]) {
        values[x - 1] = false;
        found = bool(satisfies(values, formula, steps));
      }
      values[x - 1] = !found;
    }
  }
}

std::string to_string(const Cnf& formula) {
  std::vector<std::string> clauses;
  for (const auto& clause : formula.clauses) {
    std::vector<std::string> literals;
    for (const auto& [variable, positive] : clause)
      literals.push_back((positive ? "x" : "¬x") + std::to_string(variable + 1));
    clauses.push_back('(' + joined(literals, " ∨ ") + ')');
  }
  return clauses.empty() ? "true" : joined(clauses, " ∧ ");
}

}  // namespace ordo
