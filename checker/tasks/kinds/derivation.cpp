#include <algorithm>

#include <fmt/format.h>

#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/fca/armstrong.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// Whether it follows by some rule from these earlier steps, in either order.
bool follows_from(const Implications& from, const Implication& result,
                  std::optional<std::size_t> rule) {
  const auto allows = [&](ArmstrongRule r) {
    return !rule || *rule == static_cast<std::size_t>(r);
  };
  if (allows(ArmstrongRule::identity) && follows_by(ArmstrongRule::identity, {}, result))
    return true;
  return std::ranges::any_of(from, [&](const Implication& a) {
    return (allows(ArmstrongRule::augmentation) &&
            follows_by(ArmstrongRule::augmentation, {a}, result)) ||
           (allows(ArmstrongRule::chaining) && std::ranges::any_of(from, [&](const Implication& b) {
              return follows_by(ArmstrongRule::chaining, {a, b}, result);
            }));
  });
}

// The rule that a justification such as "by (3) from 2, 1" names, if it names one.
std::optional<std::size_t> rule_named_in(const std::string& justification) {
  const std::vector<Token> tokens = tokenize(code_points(case_folded(justification)), Markup::drop);
  for (const Index i : indices(1, tokens.size())) {
    const bool in_brackets =
        tokens[i - 1].text == "(" && i + 1 < tokens.size() && tokens[i + 1].text == ")";
    if (const auto number = whole_number(tokens[i].text);
        number && (tokens[i - 1].text == "rule" || tokens[i - 1].text.starts_with("правил") ||
                   (in_brackets && i >= 2 && is_among(tokens[i - 2], "by rule по"))))
      return number;
  }
  return std::nullopt;
}

Judgement judge_derivation(const ImplicationFile& given, const Implication& goal,
                           const Entries& entries) {
  constexpr std::size_t most_steps = 200;
  Implications derived = given.implications;
  std::vector<Finding> findings;
  bool is_miscited = false;
  for (const Entry& entry : entries) {
    const std::size_t line = entry.line;
    const Implication step{given.attributes.at(entry.item[0]), given.attributes.at(entry.item[1])};
    const auto rule = rule_named_in(entry.reason);
    if (derived.size() > given.implications.size() + most_steps)
      return refused("too-long", "the derivation has over 200 steps", line);
    if (std::ranges::count(derived, step) == 0 && !follows_from(derived, step, rule)) {
      const Decision<AttributeSet> follows = entails(given.implications, step);
      if (!follows)
        return refused(
            "does-not-follow",
            fmt::format("{} does not follow: {} respects all that is given, and not this",
                        to_string(step), to_string(follows.witness())),
            line);
      if (!follows_from(derived, step, std::nullopt))
        return refused("too-big",
                       to_string(step) +
                           " is true, but no single use of rule (1), (2) or (3) gives it from "
                           "the lines before",
                       line);
      findings.push_back(
          {"other-rule",
           fmt::format("{} follows by another rule than ({})", to_string(step), *rule), line});
      is_miscited = true;
    }
    derived.push_back(step);
  }
  const bool arrives =
      std::count(derived.begin() + std::ssize(given.implications), derived.end(), goal) > 0;
  if (!arrives) findings.push_back({"unfinished", "no step is " + to_string(goal) + " yet"});
  return with_credit(!arrives ? 0 : is_miscited ? 0.5 : 1, findings);
}

}  // namespace

Task derivation_task(const ImplicationFile& given, const Implication& goal) {
  const std::optional<Derivation> solution = derive(given.implications, goal);
  if (!solution) throw InputError(to_string(goal) + " does not follow from these implications");
  Form form{implication_grammar(given.attributes), Form::list, "*",
            facts_of({.names = given.attributes, .implications = given.implications})};
  form.takes_reasons = true;
  Task task =
      whole_task(form, std::bind_front(judge_derivation, given, goal), to_string(*solution));
  task.guide =
      "Write one implication on each line, as {x} -> {y}: a given one, or one that follows from "
      "earlier lines "
      "by\n(1) X → X; (2) from X → Y, X ∪ Z → Y; (3) from X → Y and Y ∪ Z → W, X ∪ Z → W.";
  return task;
}

std::vector<TaskKind> derivation_kinds() {
  const auto make = [](Setting& s) {
    ImplicationFile given = s.implications();
    if (!s.instance)
      given.implications.push_back(parse_implication(s.keys.text("goal"), given.attributes));
    const Implication goal = given.implications.back();
    given.implications.pop_back();
    s.shown = as_lines(given.implications) + "Derive: " + to_string(goal) + '\n';
    return derivation_task(given, goal);
  };
  return {{"derivation",
           always("Derive the last implication from the others by Armstrong's rules."), make,
           Recipe{random_derivations, Recipe::lines}}};
}

}  // namespace ordo::checker
