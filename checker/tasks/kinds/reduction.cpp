#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/fca/preprocessing.hpp"
#include "ordo/io/text.hpp"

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
  return single_task({grammar, Form::one, "reduced object attribute", facts_of({context})}, judge,
                     to_string(Concept{best.objects().all(), best.attributes().all()}) + '\n');
}

std::vector<TaskKind> reduction_kinds() {
  return {{"reduction", always("Reduce this context."),
           [](Setting& s) { return reduction_task(s.context()); },
           Recipe{random_reducible_contexts, Recipe::fixed}}};
}

}  // namespace ordo::checker
