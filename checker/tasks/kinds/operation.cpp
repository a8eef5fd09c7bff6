#include <algorithm>
#include <memory>

#include <fmt/format.h>

#include "checker/proofs/parser.hpp"
#include "checker/proofs/theory.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/relations/operations.hpp"

namespace ordo::checker {
namespace {

using logic::Expr;

std::string pair_text(const Elements& elements, Index a, Index b) {
  return '(' + spelt_out(elements, a) + ", " + spelt_out(elements, b) + ')';
}

std::string why_not_in(const Expr& term, const RelationValues& values, Index a, Index b) {
  const Elements& all = values.elements;
  if (term.name() == "inverse") return pair_text(all, b, a) + " is not in " + to_string(term[0]);
  if (term.name() == "complement") return "it is in " + to_string(term[0]);
  if (term.name().ends_with("closure")) return "no route leads from the first to the second";
  if (term.name() == "product") {
    const bool other_way = (value_of(term[1], values) * value_of(term[0], values))(a, b);
    return fmt::format("no z has ({}, z) in {} and (z, {}) in {}{}", spelt_out(all, a),
                       to_string(term[0]), spelt_out(all, b), to_string(term[1]),
                       other_way ? ". The left factor comes first" : "");
  }
  for (const Expr& part : term.name() == "intersection" || term.name() == "difference"
                              ? term.parts()
                              : std::vector<Expr>()) {
    if (!value_of(part, values)(a, b)) return "it is not in " + to_string(part);
  }
  if (term.name() == "difference") return "it is in " + to_string(term[1]);
  return term.name() == "union"             ? "it is in none of the parts"
         : term.name().starts_with("power") ? "no route of that length joins them"
                                            : "it is not one of its pairs";
}

}  // namespace

Task operation_task(const Relation& relation, const std::string& expression) {
  if (!relation.is_on_one_set()) throw InputError("the relation must be on one set");
  const Elements& all = relation.elements();
  const auto theory = std::make_shared<logic::Theory>();
  theory->include("relation-expressions", "");
  const Expr term = logic::parse_term(expression, theory->language());
  const RelationValues values{all, {{"R", relation}}};
  const Relation result = value_of(term, values);
  check_answer_size(result.size(), "pair");
  std::vector<std::string> solution;
  for (const auto& [a, b] : result.pairs()) solution.push_back(pair_text(all, a, b));
  const auto mark = [=](const Item& item, const RightLines&) {
    std::vector<Mark> marks;
    for (const auto& [a, b] : pairs_in_chain(item)) {
      const std::string text = pair_text(all, a, b);
      marks.push_back(result(a, b) ? Mark{Mark::right, text}
                                   : Mark{Mark::near_miss, text, "not-a-pair",
                                          fmt::format("{} is not in {}: {}", text, to_string(term),
                                                      why_not_in(term, values, a, b))});
    }
    return marks;
  };
  const auto hint = [=](const RightLines& found) {
    const std::vector<Pair> pairs = result.pairs();
    const Pair missing = *std::ranges::find_if(
        pairs, [&](Pair p) { return !found.contains(pair_text(all, p.first, p.second)); });
    return "look again at the pairs that start with " + spelt_out(all, missing.first);
  };
  Grammar grammar = chain_grammar(all);
  grammar.expected = "a pair, written (x, y)";
  grammar.show = [=](const Item& item) {
    std::vector<std::string> pairs;
    for (const auto& [a, b] : pairs_in_chain(item)) pairs.push_back(pair_text(all, a, b));
    return joined(pairs, ", ");
  };
  const World world{.relation = relation};
  Form form{grammar, Form::list, "pair", facts_of(world)};
  form.is_working = [=](const std::string& head) {
    const Evaluation value = evaluate(world, head);
    return !value.is_label && value.standing == Facts::denotes &&
           value.worth.members != worth_of(result).members;
  };
  return list_task({"pair", form, result.size(), complement(result).size(), mark, hint}, solution);
}

std::vector<TaskKind> operation_kinds() {
  return {{"operation",
           [](const TomlSection& keys) { return "List the pairs of " + keys.text("of") + '.'; },
           [](Setting& s) { return operation_task(s.relation(), s.keys.text("of")); },
           Recipe{random_relations, Recipe::lines}}};
}

}  // namespace ordo::checker
