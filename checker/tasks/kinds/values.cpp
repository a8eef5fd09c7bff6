#include <algorithm>

#include "checker/proofs/parser.hpp"
#include "checker/proofs/theory.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/core/families.hpp"
#include "ordo/io/text.hpp"
#include "ordo/relations/functions.hpp"

namespace ordo::checker {

Task values_task(const Lattice& lattice, const std::string& formula) {
  logic::Theory theory;
  theory.include("lattices", "");
  const logic::Expr wanted = logic::parse_formula(formula, theory.language());
  std::vector<logic::Expr> variables = free_variables(wanted);
  std::sort(variables.begin(), variables.end());
  constexpr std::size_t most_variables = 4;
  if (variables.empty() || variables.size() > most_variables)
    throw InputError("the formula needs from 1 to 4 variables");
  const auto values_of = [=](const Map& tuple) {
    LatticeValues values{lattice.algebra(), {}};
    for (const Index i : indices(tuple.size())) values.of[variables[i].name()] = tuple[i];
    return values;
  };
  std::vector<Cell> cells;
  std::vector<std::string> example, solution;
  for (const logic::Expr& v : variables) {
    cells.insert(cells.end(), {word_cell({case_folded(v.name())}),
                               name_cell(Lexicon(lattice.elements(), "element"))});
    example.push_back(v.name() + " = ...");
  }
  for (const Map& tuple : maps(variables.size(), lattice.size())) {
    if (!is_true(wanted, values_of(tuple))) continue;
    for (const Index i : indices(tuple.size()))
      solution.push_back(variables[i].name() + " = " + spelt_out(lattice.elements(), tuple[i]));
    break;
  }
  if (solution.empty()) throw UnsuitableInput("no elements of this lattice make the formula true");
  const auto judge = [=](const std::vector<Entry>& entries) {
    for (const auto& [line, item] : entries) {
      Map tuple;
      for (const Index i : indices(variables.size())) tuple.push_back(item[2 * i + 1][0]);
      if (!is_true(wanted, values_of(tuple)))
        return refused("does-not-fit", "with these, " + sides_of(wanted, values_of(tuple)), line);
    }
    return entries.empty() ? refused("none", "there are such elements") : with_credit(1, {});
  };
  return whole_task(row_grammar("the elements, written " + joined(example, ", "), cells), judge,
                    joined(solution, ", ") + '\n');
}

std::vector<TaskKind> values_kinds() {
  return {{"values",
           [](const TomlSection& keys) {
             return "Find elements of this lattice with " + keys.text("where") + '.';
           },
           [](Setting& s) { return values_task(s.lattice(), s.keys.text("where")); },
           Recipe{random_lattices, Recipe::fixed}}};
}

}  // namespace ordo::checker
