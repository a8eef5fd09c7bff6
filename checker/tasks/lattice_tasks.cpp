#include <algorithm>

#include <fmt/format.h>

#include "checker/notation/set_grammars.hpp"
#include "checker/proofs/parser.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/lattices/distributivity.hpp"
#include "ordo/lattices/morphisms.hpp"
#include "ordo/lattices/standard_lattices.hpp"
#include "ordo/posets/constructions.hpp"
#include "ordo/posets/order_maps.hpp"
#include "ordo/posets/subsets.hpp"
#include "ordo/relations/functions.hpp"

namespace ordo::checker {
namespace {

std::string bound_question(const Poset& p, Pair pair, bool is_join) {
  return spelt_out(p.elements(), std::min(pair.first, pair.second)) + (is_join ? " ∨ " : " ∧ ") +
         spelt_out(p.elements(), std::max(pair.first, pair.second));
}

// For a meet, `p` is the dual poset. Nothing, if `claimed` is the supremum or there is none as
// claimed.
std::optional<std::string> fault_in_bound(const Poset& p, const ElementSet& pair,
                                          const NameList& claimed, bool is_join) {
  const std::optional<Index> least = supremum(p, pair);
  if (claimed == (least ? NameList{*least} : NameList())) return std::nullopt;
  const char* const side = is_join ? "above" : "below";
  const ElementSet bounds = upper_bounds(p, pair);
  if (claimed.empty()) return fmt::format("of the elements {} both, one is nearest", side);
  const std::string name = spelt_out(p.elements(), claimed[0]);
  if (!bounds.contains(claimed[0]))
    return fmt::format("{} is not {} {}", name, side,
                       spelt_out(p.elements(), (pair - p.down(claimed[0])).first()));
  return fmt::format("{} is {} both as well, and is not {} {}",
                     spelt_out(p.elements(), (bounds - p.up(claimed[0])).first()), side, side,
                     name);
}

Judgement judge_forbidden(const Lattice& l, const Entry& entry) {
  const ElementSet set = l.elements().at(entry.item[0]);
  if (set.size() != 5)
    return refused(
        "not-five",
        fmt::format("a pentagon or a diamond has 5 elements, and this has {}", set.size()),
        entry.line);
  if (const Decision<ElementSet> closed = is_sublattice(l, set); !closed) {
    const ElementSet& pair = closed.witness();
    const bool lacks_join = !set.contains(l.join(pair));
    return refused("not-a-sublattice",
                   fmt::format("this is no sublattice: the {} of {} is {}, which it lacks",
                               lacks_join ? "join" : "meet", spelt_out(pair),
                               spelt_out(l.elements(), lacks_join ? l.join(pair) : l.meet(pair))),
                   entry.line);
  }
  const Poset part = subposet(l.poset(), set);
  if (find_order_isomorphism(part, pentagon().poset()) ||
      find_order_isomorphism(part, diamond().poset()))
    return with_credit(1, {});
  return refused("other-shape", "this is a sublattice of another shape: " + to_string(part),
                 entry.line);
}

}  // namespace

Task meets_and_joins_task(const Poset& poset, const std::vector<Pair>& pairs) {
  const Poset upside_down = dual(poset);
  const Lexicon names(poset.elements(), "element");
  const Cell sign = word_cell({"∧/^", "∨/v"});
  const Cell element_or_none = [name = name_cell(names),
                                none = word_cell({"none/does not exist/undefined/-/∄"})](
                                   const Phrase& phrase, Span span) {
    const Best<NameList> element = name(phrase, span);
    return element || !none(phrase, span) ? element : Best<NameList>{NameList{}};
  };

  const Grammar infix = row_grammar("a meet or a join, written a ∨ b = c, or a ∧ b = none",
                                    {name_cell(names), sign, name_cell(names), element_or_none});
  const Grammar prefix =
      row_grammar("", {word_cell({"inf/meet", "sup/join"}), set_cell(names), element_or_none});
  Grammar grammar = infix;
  grammar.read = [=](const Phrase& phrase, Span span) {
    const Best<Item> named = prefix.read(phrase, span);
    if (!named || (*named.value)[1].empty() || (*named.value)[1].size() > 2)
      return infix.read(phrase, span);
    const Item& item = *named.value;
    return Best<Item>{Item{{item[1].front()}, item[0], {item[1].back()}, item[2]}};
  };

  std::map<std::string, std::string> answers;
  for (const Pair& pair : pairs) {
    for (const bool is_join : {true, false}) {
      const auto bound =
          supremum(is_join ? poset : upside_down, poset.elements().at({pair.first, pair.second}));
      answers[bound_question(poset, pair, is_join)] =
          bound ? spelt_out(poset.elements(), *bound) : "none";
    }
  }
  std::vector<std::string> solution;
  for (const auto& [question, answer] : answers) solution.push_back(question + " = " + answer);
  const auto mark = [=](const Item& item, const RightLines&) {
    const bool is_join = item[1][0] == 1;
    const std::string question = bound_question(poset, {item[0][0], item[2][0]}, is_join);

    const auto fault =
        fault_in_bound(is_join ? poset : upside_down, poset.elements().at({item[0][0], item[2][0]}),
                       item[3], is_join);
    if (fault)
      return std::vector{
          Mark{Mark::wrong, question, "not-the-bound", question + " is not that: " + *fault}};
    return answers.contains(question) ? std::vector{Mark{Mark::right, question}}
                                      : std::vector<Mark>();
  };
  const auto hint = [=](const RightLines& found) {
    return std::ranges::find_if(answers,
                                [&](const auto& entry) { return !found.contains(entry.first); })
               ->first +
           " is still open";
  };
  return list_task({"bound", grammar, answers.size(), 0, mark, hint}, solution);
}

Task pentagon_or_diamond_task(const Lattice& lattice) {
  const auto five = find_pentagon(lattice);
  const auto found = five ? five : find_diamond(lattice);
  const auto judge = [=](const std::vector<Entry>& entries) {
    std::vector<Entry> sets = entries;
    std::erase_if(sets, [](const Entry& entry) { return entry.item[0].empty(); });  // "none"
    if (sets.empty())
      return found ? refused("none", "this lattice is not distributive, so it holds one")
                   : with_credit(1, {});
    for (const Entry& entry : sets) {
      if (Judgement judgement = judge_forbidden(lattice, entry); judgement.credit < 1)
        return judgement;
    }
    return sets.size() == entries.size()
               ? with_credit(1, {})
               : refused("several-answers",
                         "this says both that there is one and that there is none");
  };
  return whole_task(set_in_prose_grammar(Lexicon(lattice.elements(), "element"),
                                         "pentagon diamond sublattice n5 m3"),
                    judge, found ? to_string(*found) + '\n' : "{}\n");
}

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

}  // namespace ordo::checker
