#include "ordo/fca/armstrong.hpp"

#include <algorithm>

#include "ordo/fca/implication_closure.hpp"

namespace ordo {
namespace {

// Implications that, applied in this order, lead from the goal's premise to its conclusion.
Implications needed_for(const Implications& given, const Implication& goal) {
  Implications fired;
  std::vector<AttributeSet> added;
  AttributeSet reached = goal.premise;
  while (!goal.conclusion.is_subset_of(reached)) {
    fired.push_back(given[is_model(reached, given).witness()]);
    added.push_back(fired.back().conclusion - reached);
    reached |= added.back();
  }
  Implications needed;
  AttributeSet wanted = goal.conclusion;
  for (const Index i : indices_downward(fired.size())) {
    if (!added[i].intersects(wanted)) continue;
    needed.insert(needed.begin(), fired[i]);
    wanted |= fired[i].premise;
  }
  return needed;
}

}  // namespace

bool follows_by(ArmstrongRule rule, const Implications& from, const Implication& result) {
  if (rule == ArmstrongRule::identity) return from.empty() && result.premise == result.conclusion;
  if (rule == ArmstrongRule::augmentation) {
    return from.size() == 1 && from[0].premise.is_subset_of(result.premise) &&
           from[0].conclusion == result.conclusion;
  }
  if (rule != ArmstrongRule::chaining || from.size() != 2) return false;
  const AttributeSet z = from[1].premise & result.premise;  // if any Z will do, the largest does
  return from[1].premise == (from[0].conclusion | z) && result.premise == (from[0].premise | z) &&
         result.conclusion == from[1].conclusion;
}

Decision<Index> is_derivation(const Derivation& derivation, const Implications& given) {
  for (const Index i : indices(derivation.size())) {
    const auto& [implication, rule, cited] = derivation[i];
    Implications from;
    for (const Index earlier : cited) {
      if (earlier >= i) return fails_at(i);
      from.push_back(derivation[earlier].implication);
    }
    const bool is_given =
        rule == ArmstrongRule::given && std::ranges::count(given, implication) > 0;
    if (!is_given && !follows_by(rule, from, implication)) return fails_at(i);
  }
  return holds;
}

std::optional<Derivation> derive(const Implications& given, const Implication& goal) {
  if (!entails(given, goal)) return std::nullopt;
  Derivation steps;
  const auto add = [&](const Implication& implication, ArmstrongRule rule,
                       std::vector<Index> from = {}) {
    steps.push_back({implication, rule, std::move(from)});
    return steps.size() - 1;
  };
  // Work backwards. `last` concludes the goal's conclusion from a premise that keeps shrinking
  // towards the goal's: each needed implication trades what it concludes for what it asks.
  const Implications needed = needed_for(given, goal);
  std::optional<Index> last;
  if (needed.empty() || needed.back().conclusion != goal.conclusion) {
    last = add({goal.conclusion, goal.conclusion}, ArmstrongRule::identity);
  }
  for (const Index i : indices_downward(needed.size())) {
    const auto& [asks, concludes] = needed[i];
    if (!last) {
      last = add(needed[i], ArmstrongRule::given);
      continue;
    }
    const AttributeSet premise = steps[*last].implication.premise;
    if (!concludes.is_subset_of(premise))
      last = add({premise | concludes, goal.conclusion}, ArmstrongRule::augmentation, {*last});
    const Index used = add(needed[i], ArmstrongRule::given);
    last = add({asks | (premise - concludes), goal.conclusion}, ArmstrongRule::chaining,
               {used, *last});
  }
  if (steps.back().implication != goal) add(goal, ArmstrongRule::augmentation, {*last});
  return steps;
}

std::string to_string(const Derivation& derivation) {
  std::string text;
  for (const Index i : indices(derivation.size())) {
    const auto& [implication, rule, cited] = derivation[i];
    std::vector<std::string> from;
    for (const Index earlier : cited) from.push_back(std::to_string(earlier + 1));
    text +=
        std::to_string(i + 1) + ". " + to_string(implication) +
        (rule == ArmstrongRule::given ? "  given"
                                      : "  by (" + std::to_string(static_cast<int>(rule)) + ')') +
        (from.empty() ? "" : " from " + joined(from, ", ")) + '\n';
  }
  return text;
}

}  // namespace ordo
