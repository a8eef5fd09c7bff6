#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/core/families.hpp"
#include "ordo/fca/canonical_basis.hpp"

namespace ordo::checker {
namespace {

constexpr std::size_t max_sets_visited = 10 * max_answer_entries;

// What every basis asks of an implication: that it holds, and says something.
std::optional<Mark> fault_in_implication(const Context& context, const Implication& implication) {
  const auto& [premise, conclusion] = implication;
  const std::string text = to_string(implication);
  const std::string identity = to_string(Implication{premise, conclusion - premise});
  if (const Decision<Index> valid = is_valid(context, implication); !valid) {
    const Index g = valid.witness();
    const std::string has = premise.empty() ? "" : "has " + spelt_out(premise) + " but ";
    return Mark{
        Mark::wrong, identity, "not-valid",
        fmt::format("{} does not hold: object {} {}lacks {}", text, spelt_out(context.objects(), g),
                    has, spelt_out(conclusion - context.intent_of(g)))};
  }
  if (conclusion.is_subset_of(premise)) {
    return Mark{Mark::wrong, identity, "trivial",
                text + " says nothing: its conclusion is inside its premise"};
  }
  return std::nullopt;
}

Mark mark_conclusion(const Context& context, const Implication& implication) {
  const auto& [premise, conclusion] = implication;
  const AttributeSet left_out = context.closure(premise) - premise - conclusion;
  if (left_out.empty()) return {Mark::right, to_string(premise)};
  const std::string attribute = spelt_out(context.attributes(), left_out.first());
  const std::string reason =
      context.prime(premise).empty()
          ? "no object has all of the premise, so it implies every attribute, even "
          : "every object with this premise also has ";
  return {Mark::incomplete, to_string(premise), "short-conclusion",
          fmt::format("{} has a right premise, but its conclusion stops short of the closure: {}{}",
                      to_string(implication), reason, attribute)};
}

Mark mark_canonical(const Context& context, const Implications& basis,
                    const Implication& implication, const RightLines& right) {
  if (auto fault = fault_in_implication(context, implication)) return *fault;
  // The premise is not closed. By the definition, it is a pseudo-intent unless a smaller one leads
  // out of it.
  const AttributeSet& premise = implication.premise;
  std::string reason;
  for (const auto& [smaller, forced] : basis) {
    if (!smaller.is_proper_subset_of(premise) || forced.is_subset_of(premise)) continue;
    const std::string lacking = spelt_out(context.attributes(), (forced - premise).first());
    if (const auto listed = right.find(to_string(smaller)); listed != right.end()) {
      reason = fmt::format("it holds the pseudo-intent {} of line {}, so it must hold {} too",
                           to_string(smaller), listed->second, lacking);
      break;
    }
    if (reason.empty())
      reason = fmt::format("a smaller pseudo-intent inside it implies {0}, so it must hold {0} too",
                           lacking);
  }
  if (reason.empty()) return mark_conclusion(context, implication);
  return {Mark::near_miss, to_string(Implication{premise, implication.conclusion - premise}),
          "not-pseudo-intent",
          fmt::format("{} holds, but its premise is not a pseudo-intent: {}",
                      to_string(implication), reason)};
}

std::string hint_at_premise(const Context& context, Implications basis, const RightLines& found) {
  std::erase_if(basis, [&](const Implication& i) { return found.contains(to_string(i.premise)); });
  const AttributeSet premise =
      std::ranges::min(basis, listed_before<Attribute>, &Implication::premise).premise;
  if (premise.empty()) return "a premise may be empty; what do all the objects have in common?";
  return fmt::format("look for a premise of {}{}", counted(premise.size(), "attribute"),
                     context.prime(premise).empty() ? " that no object has in full" : "");
}

}  // namespace

Task canonical_basis_task(const Context& context) {
  std::size_t visited = 0;  // intents and pseudo-intents
  const BasisObservers observers{[&](const BasisVisit&) {
    if (++visited > max_sets_visited) {
      throw InputError(
          fmt::format("the input has over {} intents, too many for a task", max_sets_visited));
    }
  }};
  const Implications basis =
      collect(duquenne_guigues(context.attributes(), intent_closure(context), observers));
  check_answer_size(basis.size(), "implication");
  std::vector<std::string> solution;
  for (const Implication& implication : basis) solution.push_back(to_string(implication));
  const Attributes& attributes = context.attributes();
  return list_task(
      {"implication", implication_grammar(attributes), basis.size(),
       number_of_subsets(attributes.size()) - visited - 1,
       [=](const Item& item, const RightLines& right) {
         const Implication implication{attributes.at(item[0]), attributes.at(item[1])};
         return std::vector{mark_canonical(context, basis, implication, right)};
       },
       [=](const RightLines& found) { return hint_at_premise(context, basis, found); }},
      solution);
}

}  // namespace ordo::checker
