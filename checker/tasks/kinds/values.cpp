#include <algorithm>

#include "checker/notation/rows.hpp"
#include "checker/proofs/parser.hpp"
#include "checker/proofs/theory.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/core/families.hpp"
#include "ordo/io/text.hpp"
#include "ordo/relations/functions.hpp"

namespace ordo::checker {

namespace {

// Any of the variables with their values, or all the values in order: {variables, values}.
Grammar values_grammar(const std::vector<std::string>& variables, const Elements& all) {
  std::vector<std::string> folded, example;
  for (const std::string& v : variables) {
    folded.push_back(case_folded(v));
    example.push_back(v + " = …");
  }
  std::vector<Cell> cells;
  std::vector<Grammar> rows;
  while (rows.size() < variables.size()) {
    cells.insert(cells.end(), {word_cell(folded), name_cell(Lexicon(all, "element"))});
    rows.push_back(row_grammar("the elements, written " + joined(example, ", "), "", cells));
  }
  Grammar grammar = rows.front();
  grammar.read = [=](const Phrase& phrase, Span span) -> Best<Item> {
    for (const Grammar& row : rows) {
      const Best<Item> read = row.read(phrase, span);
      Item item(2);
      for (const Index i : indices(read ? read.value->size() : 0))
        item[i % 2].push_back((*read.value)[i][0]);
      if (read) return {item, read.cost, read.ambiguous};
    }
    const Span head{span.begin, std::min(span.end, span.begin + 2 * variables.size() + 2)};
    if (standard_text(phrase.tokens(), head) != '(' + joined(variables, ",") + ")=" ||
        !phrase.is_enclosed({head.end, span.end}))
      return {};
    const Best<NameList> values =
        phrase.list(Span{head.end, span.end}.inside(), *rows[0].lexicons[0]);
    return values && values.value->size() == variables.size()
               ? Best<Item>{Item{index_list(variables.size()), *values.value}}
               : Best<Item>();
  };
  grammar.show = [=](const Item& item) {
    std::vector<std::string> parts;
    for (const Index i : indices(item[0].size()))
      parts.push_back(variables[item[0][i]] + " = " + spelt_out(all, item[1][i]));
    return joined(parts, ", ");
  };
  return grammar;
}

// A variable that comes again starts another choice.
std::vector<std::map<Index, Index>> choices_in(const Entries& entries) {
  std::vector<std::map<Index, Index>> choices(1);
  for (const Entry& entry : entries) {
    for (const Index i : indices(entry.item[0].size())) {
      if (choices.back().contains(entry.item[0][i])) choices.emplace_back();
      choices.back()[entry.item[0][i]] = entry.item[1][i];
    }
  }
  return choices;
}

}  // namespace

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
  std::vector<std::string> names, solution;
  for (const logic::Expr& v : variables) names.push_back(v.name());
  for (const Map& tuple : maps(variables.size(), lattice.size())) {
    if (!is_true(wanted, values_of(tuple))) continue;
    for (const Index i : indices(tuple.size()))
      solution.push_back(variables[i].name() + " = " + spelt_out(lattice.elements(), tuple[i]));
    break;
  }
  if (solution.empty()) throw UnsuitableInput("no elements of this lattice make the formula true");
  const auto judge = [=](const Entries& entries) {
    if (entries.empty()) return refused("none", "there are such elements");
    for (const auto& choice : choices_in(entries)) {
      Map tuple;
      for (const Index i : indices(variables.size())) {
        if (!choice.contains(i))
          return Judgement{
              Verdict::unreadable, 0, {{"unreadable", "no value of " + names[i] + " was found"}}};
        tuple.push_back(choice.at(i));
      }
      if (!is_true(wanted, values_of(tuple)))
        return refused("does-not-fit", "with these, " + sides_of(wanted, values_of(tuple)),
                       entries[0].line);
    }
    return with_credit(1, {});
  };
  const auto facts = [=](const Entries& entries) {
    World world{.poset = lattice.poset()};
    const auto choices = choices_in(entries);
    for (const auto& [v, x] : choices.front())
      world.letters[names[v]] = {Worth::element, {lattice.elements().name(x)}};
    return facts_in(world);
  };
  return whole_task({values_grammar(names, lattice.elements()), Form::members,
                     "pentagon diamond lattice distributive incomparable", facts},
                    judge, joined(solution, ", ") + '\n');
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
