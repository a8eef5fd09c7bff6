#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/facts.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/fca/concept.hpp"
#include "ordo/fca/concept_lattice.hpp"

namespace ordo::checker {
namespace {

std::string explain(const ConceptFault& fault, const Concept& pair, const Context& context) {
  const auto object = [&] { return "object " + spelt_out(context.objects(), fault.object); };
  const auto attribute = [&] { return spelt_out(context.attributes(), fault.attribute); };
  if (fault.kind == ConceptFault::missing_cross) return object() + " does not have " + attribute();
  if (fault.kind == ConceptFault::object_left_out) {
    if (pair.intent.empty())
      return "an empty intent asks for nothing, so " + object() + " belongs in the extent too";
    return object() + " also has " + spelt_out(pair.intent);
  }
  if (pair.extent.empty()) {
    return "an empty extent has no object that lacks " + attribute() +
           ", so it belongs in the intent too";
  }
  const bool one = pair.extent.size() == 1;
  return fmt::format("{} {} also {} {}", one ? "object" : "objects", spelt_out(pair.extent),
                     one ? "has" : "share", attribute());
}

Mark mark_concept(const Context& context, const Item& item) {
  const Concept pair{context.objects().at(item[0]), context.attributes().at(item[1])};
  const Decision<ConceptFault> decision = is_concept(context, pair);
  if (decision) return {Mark::right, to_string(pair)};
  const bool has_hole = decision.witness().kind == ConceptFault::missing_cross;
  return {has_hole ? Mark::wrong : Mark::near_miss, to_string(pair),
          has_hole ? "missing-cross" : "not-closed",
          to_string(pair) + " is not a concept: " + explain(decision.witness(), pair, context),
          Picture{context, item[0], item[1]}};
}

// Every extent is G, or m′, or an intersection of those, so one of these hints always applies.
std::string hint_at_concept(const Context& context, const std::vector<Concept>& all,
                            const RightLines& found) {
  const auto is_missing = [&](const Concept& c) { return !found.contains(to_string(c)); };
  if (is_missing(meet(context, {}))) return "what do all the objects have in common, if anything?";
  if (is_missing(join(context, {}))) return "which objects, if any, have all the attributes?";
  for (const Index m : context.attributes()) {
    if (!is_missing(attribute_concept(context, m))) continue;
    return "start from the objects that have " + spelt_out(context.attributes(), m);
  }
  for (const Concept& listed : all) {
    if (is_missing(listed)) continue;
    for (const Index m : ~listed.intent) {
      const Concept column = attribute_concept(context, m);
      if (!is_missing(meet(context, {listed, column}))) continue;
      const auto [first, second] =
          std::minmax(found.at(to_string(listed)), found.at(to_string(column)));
      if (first == second)
        return fmt::format("intersect the extents on line {} with each other", first);
      return fmt::format("intersect the extents on lines {} and {}", first, second);
    }
  }
  throw std::logic_error("a hint was asked for, and no concept is missing");
}

}  // namespace

Task concepts_task(const Context& context) {
  std::vector<Concept> all;
  std::vector<std::string> solution;
  for (const Concept& found : concepts(context)) {
    all.push_back(found);
    solution.push_back(to_string(found));
    check_answer_size(all.size(), "concept");
  }
  // The candidates are the (A, A′), or the (B′, B), whichever are fewer without all being right.
  const auto [few, many] = std::minmax({number_of_subsets(context.objects().size()),
                                        number_of_subsets(context.attributes().size())});
  return list_task({"concept",
                    {concept_grammar(context), Form::list,
                     "concept extent intent top bottom object attribute lattice closure none",
                     facts_of({context})},
                    all.size(),
                    (few > all.size() ? few : many) - all.size(),
                    [=](const Item& item, const RightLines&) {
                      return std::vector{mark_concept(context, item)};
                    },
                    [=](const RightLines& found) { return hint_at_concept(context, all, found); }},
                   solution);
}

std::vector<TaskKind> concepts_kinds() {
  return {{"concepts", always("List all formal concepts of this context."),
           [](Setting& s) { return concepts_task(s.context()); },
           Recipe{random_contexts, Recipe::lines}}};
}

}  // namespace ordo::checker
