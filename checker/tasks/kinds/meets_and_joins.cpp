#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "checker/notation/rows.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/io/text.hpp"
#include "ordo/lattices/bounds.hpp"
#include "ordo/posets/constructions.hpp"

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

}  // namespace

Task meets_and_joins_task(const Poset& poset, const std::vector<Pair>& pairs) {
  const Poset upside_down = dual(poset);
  const Lexicon names(poset.elements(), "element");
  const Cell sign = word_cell({"∧ ^", "∨ v"}), element_or_none = name_cell(names, "none");
  const Grammar infix =
      row_grammar("a meet or a join, written x ∨ y = z, or x ∧ y = none", "_ _ _ = _",
                  {name_cell(names), sign, name_cell(names), element_or_none});
  const Grammar prefix =
      row_grammar("", "", {word_cell({"meet", "join"}), set_cell(names), element_or_none});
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
      return std::vector{Mark{answers.contains(question) ? Mark::misanswered : Mark::wrong,
                              question, "not-the-bound", question + " is not that: " + *fault}};
    return answers.contains(question) ? std::vector{Mark{Mark::right, question}}
                                      : std::vector<Mark>();
  };
  const auto hint = [=](const RightLines& found) {
    return std::ranges::find_if(answers,
                                [&](const auto& entry) { return !found.contains(entry.first); })
               ->first +
           " is still open";
  };
  return list_task({"bound",
                    {grammar, Form::list, "meet join", facts_of({.poset = poset})},
                    answers.size(),
                    0,
                    mark,
                    hint},
                   solution);
}

std::vector<TaskKind> meets_and_joins_kinds() {
  const auto make = [](Setting& s) {
    const Poset poset = s.poset();
    std::vector<Pair> pairs;
    for (const std::string& text : s.keys.texts("pairs")) {
      const NameList pair = set_in(text, Lexicon(poset.elements(), "element"));
      if (pair.size() != 2) throw InputError(excerpt(text) + " is not two elements");
      pairs.emplace_back(pair[0], pair[1]);
      s.shown += "Asked: the meet and the join of " + to_string(poset.elements().at(pair)) + '\n';
    }
    if (pairs.empty()) throw InputError(R"(name the pairs, as in pairs = ["a, b", "a, c"])");
    return meets_and_joins_task(poset, pairs);
  };
  return {{"meets-and-joins", always("Find these meets and joins, or say that there is none."),
           make, Recipe{random_posets, Recipe::fixed}}};
}

}  // namespace ordo::checker
