#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/io/read.hpp"
#include "ordo/io/write.hpp"

namespace ordo::checker {
namespace {

std::optional<Finding> fault_in_dependency(const ManyValuedContext& table,
                                           const Implication& dependency, std::size_t line) {
  const Decision<Pair> holds = is_functional_dependency(table, dependency);
  if (holds) return std::nullopt;
  const auto [g, h] = holds.witness();
  const AttributeSet differing = table.attributes().where(
      [&, g = g, h = h](Index m) { return table.value(g, m) != table.value(h, m); });
  return Finding{
      "not-valid",
      fmt::format("{} does not hold: rows {} agree on {} and differ on {}", to_string(dependency),
                  spelt_out(table.objects().at({g, h})), to_string(dependency.premise),
                  spelt_out(differing & dependency.conclusion)),
      line};
}

}  // namespace

Task dependencies_task(const ManyValuedContext& table) {
  const Implications basis = canonical_basis(distinct_agreements(table));
  check_answer_size(basis.size(), "dependency");
  std::vector<std::string> solution;
  for (const Implication& dependency : basis) solution.push_back(to_string(dependency));
  const auto judge = [=](const Entries& entries) {
    Implications valid;
    std::vector<Finding> findings;
    for (const Entry& entry : entries) {
      const std::size_t line = entry.line;
      const Item& item = entry.item;
      const Implication dependency{table.attributes().at(item[0]), table.attributes().at(item[1])};
      const auto fault = fault_in_dependency(table, dependency, line);
      if (!fault) valid.push_back(dependency);
      if (fault && std::ranges::count(findings, fault->message, &Finding::message) == 0)
        findings.push_back(*fault);
    }
    Implications open = basis;
    std::erase_if(open,
                  [&](const Implication& dependency) { return bool(entails(valid, dependency)); });
    const auto lost = static_cast<double>(open.size() + findings.size());
    if (!open.empty()) {
      findings.push_back(
          {"left-out",
           fmt::format(
               "not all dependencies follow from yours. Hint: what determines {}?",
               spelt_out(table.attributes(),
                         (open[0].conclusion - entails(valid, open[0]).witness()).first()))});
    }
    return with_credit(1 - lost / static_cast<double>(std::max<std::size_t>(basis.size(), 1)),
                       findings);
  };
  return whole_task({implication_grammar(table.attributes()), Form::list, "implication basis",
                     facts_of({.names = table.attributes(), .implications = basis})},
                    judge, lines_of_text(solution));
}

Task extra_dependency_task(const ManyValuedContext& table, const Context& context) {
  if (table.attributes() != context.attributes())
    throw InputError("the table and the context must have the same attributes");
  const Implications basis = canonical_basis(distinct_agreements(table));
  const auto extra = std::ranges::find_if(
      basis, [&](const Implication& dependency) { return !is_valid(context, dependency); });
  if (extra == basis.end())
    throw UnsuitableInput("each dependency of the table is an implication of the context");
  const auto judge = [=](const Entry& entry) {
    const Implication dependency{table.attributes().at(entry.item[0]),
                                 table.attributes().at(entry.item[1])};
    if (const auto fault = fault_in_dependency(table, dependency, entry.line))
      return with_credit(0, {*fault});
    return is_valid(context, dependency)
               ? refused("valid-in-both", to_string(dependency) + " holds in the context as well",
                         entry.line)
               : with_credit(1, {});
  };
  Grammar grammar = implication_grammar(table.attributes());
  grammar.lexicons.push_back(std::make_shared<Lexicon>(table.objects(), "row"));
  return single_task(
      {grammar, Form::one, "implication", facts_of({context, {}, {}, {}, {}, table.objects()})},
      judge, to_string(*extra) + '\n');
}

std::vector<TaskKind> dependencies_kinds() {
  const auto make_extra = [](Setting& s) {
    const auto [table, context] =
        s.instance ? std::get<std::pair<ManyValuedContext, Context>>(*s.instance)
                   : std::pair{s.table(),
                               to_context(parse_structure({"context", s.keys.text("context")}))};
    s.shown = format_values(table) + '\n' + format_context(context, "md");
    return extra_dependency_task(table, context);
  };
  return {
      {"dependencies",
       always("Find the canonical basis of the functional dependencies of this table."),
       [](Setting& s) { return dependencies_task(s.table()); },
       Recipe{random_tables, Recipe::lines}},
      {"extra-dependency",
       always(
           "Give a functional dependency of the first table that is no implication of the context "
           "below it."),
       make_extra, Recipe{random_tables_and_contexts, Recipe::fixed}}};
}

}  // namespace ordo::checker
