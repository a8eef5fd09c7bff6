#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/entries.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/fca/preprocessing.hpp"

// Tasks on whole tables: reducing, scaling and dependencies.

namespace ordo::checker {
namespace {

// For attributes; for objects, pass the transposed context.
std::vector<Finding> faults_in_kept(const Context& context, const AttributeSet& kept,
                                    const std::string& noun, std::size_t line) {
  const AttributeSet reducible = reducible_attributes(context);
  std::vector<Finding> faults;
  for (const Index m : context.attributes()) {
    const ObjectSet& crosses = context.extent_of(m);
    const AttributeSet twins =
        context.attributes().where([&](Index n) { return context.extent_of(n) == crosses; });
    const std::string name = noun + ' ' + spelt_out(context.attributes(), m);
    if (kept.contains(m) && reducible.contains(m)) {
      const AttributeSet larger = context.prime(crosses) - twins;
      faults.push_back(
          {"reducible",
           name + " can go: " +
               (larger.empty() ? "it has every cross"
                               : "its crosses are just those common to " + spelt_out(larger)),
           line});
    } else if (kept.contains(m) && (kept & twins).first() != m) {
      faults.push_back({"not-clarified",
                        name + " can go: it has the same crosses as " +
                            spelt_out(context.attributes(), (kept & twins).first()),
                        line});
    } else if (!reducible.contains(m) && twins.first() == m && !kept.intersects(twins)) {
      faults.push_back({"left-out",
                        fmt::format("an {} with {} is gone, and is no intersection of larger ones",
                                    noun, counted(crosses.size(), "cross")),
                        line});
    }
  }
  return faults;
}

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

Task reduction_task(const Context& context) {
  const Context best = reduced(context);
  const Context turned = transposed(context);
  const std::size_t to_drop = context.objects().size() + context.attributes().size() -
                              best.objects().size() - best.attributes().size();
  const auto judge = [=](const Entry& entry) {
    std::vector<Finding> faults =
        faults_in_kept(turned, turned.attributes().at(entry.item[0]), "object", entry.line);
    for (const Finding& fault :
         faults_in_kept(context, context.attributes().at(entry.item[1]), "attribute", entry.line))
      faults.push_back(fault);
    // Keeping everything, or dropping everything, earns nothing.
    const std::size_t scale = std::min(to_drop, best.objects().size() + best.attributes().size());
    return with_credit(1 - static_cast<double>(faults.size()) /
                               static_cast<double>(std::max<std::size_t>(scale, 1)),
                       faults);
  };
  Grammar grammar = concept_grammar(context);
  grammar.expected = "the rows and the columns that stay, written ({objects}, {attributes})";
  return single_task(grammar, judge,
                     to_string(Concept{best.objects().all(), best.attributes().all()}) + '\n');
}

Task scaling_task(const Context& scaled) {
  std::vector<std::string> solution;
  for (const Index g : scaled.objects())
    solution.push_back(spelt_out(scaled.objects(), g) + ": " + to_string(scaled.intent_of(g)));
  const auto mark = [=](const Item& item, const RightLines&) {
    const Index g = item[0][0];
    const AttributeSet given = scaled.attributes().at(item[1]);
    const AttributeSet extra = given - scaled.intent_of(g);
    const std::string name = spelt_out(scaled.objects(), g);
    if (given == scaled.intent_of(g)) return std::vector{Mark{Mark::right, name}};
    const std::string reason =
        extra.empty() ? counted((scaled.intent_of(g) - given).size(), "more attribute") +
                            " of the scale should be there too"
                      : spelt_out(scaled.attributes(), extra.first()) + " is not true of it";
    return std::vector{Mark{Mark::wrong, name + to_string(given), "wrong-row",
                            "the row of " + name + " is not right: " + reason}};
  };
  const auto hint = [=](const RightLines& found) {
    const Index g = *std::ranges::find_if(
        scaled.objects(), [&](Index h) { return !found.contains(spelt_out(scaled.objects(), h)); });
    return "ask each question of the scale about " + spelt_out(scaled.objects(), g);
  };
  Task task = list_task({"row",
                         row_grammar("an object and its attributes, written g: {m=1, n≤2}",
                                     {name_cell(Lexicon(scaled.objects(), "object")),
                                      set_cell(Lexicon(scaled.attributes(), "attribute"))}),
                         scaled.objects().size(), 0, mark, hint},
                        solution);
  task.guide += " The attributes are " + to_string(scaled.attributes().all()) + '.';
  return task;
}

Task dependencies_task(const ManyValuedContext& table) {
  const Implications basis = canonical_basis(distinct_agreements(table));
  check_answer_size(basis.size(), "dependency");
  std::vector<std::string> solution;
  for (const Implication& dependency : basis) solution.push_back(to_string(dependency));
  const auto judge = [=](const std::vector<Entry>& entries) {
    Implications valid;
    std::vector<Finding> findings;
    for (const auto& [line, item] : entries) {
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
  return whole_task(implication_grammar(table.attributes()), judge, lines_of_text(solution));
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
  return single_task(implication_grammar(table.attributes()), judge, to_string(*extra) + '\n');
}

}  // namespace ordo::checker
