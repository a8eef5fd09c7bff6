#include "checker/proofs/step_check.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "ordo/io/text.hpp"

namespace ordo::logic {
namespace {

Refusal too_big(std::size_t bound) {
  return {
      Refusal::too_big,
      fmt::format("too big a step: this step may use laws {} at most. Put in what comes between",
                  bound == 1 ? "once" : std::to_string(bound) + " times")};
}

std::vector<Premise> all_cited(const Step& step, const Problem& problem) {
  std::vector<Premise> cited = step.cited;
  for (const Law& law : problem.citable) {
    if (law.is_free || std::ranges::count(step.laws, &law) > 0) cited.push_back(as_premise(law));
  }
  return cited;
}

std::optional<Refusal> why_false(const Step& step, const Problem& problem, std::size_t least,
                                 std::size_t most) {
  const auto model =
      least > most ? std::nullopt : problem.countermodel(step.hypotheses, step.claim, least, most);
  if (!model) return std::nullopt;
  return Refusal{Refusal::is_false, "false: " + model->description, false, model};
}

// Something uncited, with the words that point to it and do not name it.
struct Candidate {
  Premise premise;
  std::string about;
};

// Looks for one more thing to cite, and then for several.
std::optional<Refusal> what_is_lacking(const Step& step, const Problem& problem, Effort effort) {
  const std::vector<Premise> cited = all_cited(step, problem);
  std::vector<Candidate> steps, laws;
  for (const Premise& earlier : step.uncited) steps.push_back({earlier, "an earlier step"});
  for (const Law& law : problem.citable) {
    if (!law.is_free && !law.is_exercise && std::ranges::count(step.laws, &law) == 0)
      laws.push_back({as_premise(law), law.about});
  }
  std::vector<Candidate> both = steps;
  both.insert(both.end(), laws.begin(), laws.end());
  bool follows_at_length = false;
  for (const std::vector<Candidate>& more : {steps, laws, both}) {
    if (more.empty()) continue;
    std::vector<Premise> premises = cited;
    for (const Candidate& candidate : more) premises.push_back(candidate.premise);
    const Attempt attempt =
        problem.attempt(premises, unfolded(step.claim, problem.theory), step.bound, effort);
    follows_at_length = follows_at_length || attempt.outcome == Attempt::needs_more;
    if (attempt.outcome != Attempt::follows) continue;
    NameCollector lacking;
    for (const Index used : attempt.premises_used) {
      if (used >= cited.size()) lacking.add(more[used - cited.size()].about);
    }
    if (lacking.names().size() == 0) continue;
    return Refusal{Refusal::not_from_cited,
                   "not from what you cite: it also needs " + in_words(lacking.names().names()),
                   true};
  }
  return follows_at_length && effort == Effort::full ? std::optional(too_big(step.bound))
                                                     : std::nullopt;
}

}  // namespace

Attempt::Outcome try_step(const Step& step, const Problem& problem) {
  return problem.attempt(all_cited(step, problem), unfolded(step.claim, problem.theory), step.bound)
      .outcome;
}

Refusal explain_refusal(const Step& step, Attempt::Outcome outcome, const Problem& problem) {
  // The searches go from the cheapest to the dearest. Models are cheap for longer without sets.
  const auto is_plain = [](const SortDeclaration& sort) { return sort.subsets_of.empty(); };
  constexpr std::size_t small = 3;
  const std::size_t middling =
      std::ranges::all_of(problem.theory.language().sorts(), is_plain) ? 5 : small;
  const bool may_be_false = outcome == Attempt::not_found;
  std::optional<Refusal> refusal = why_false(step, problem, 1, small);
  if (!refusal) refusal = what_is_lacking(step, problem, Effort::glance);
  if (!refusal && may_be_false) refusal = why_false(step, problem, small + 1, middling);
  if (!refusal) refusal = what_is_lacking(step, problem, Effort::full);
  if (!refusal && may_be_false) refusal = why_false(step, problem, middling + 1, largest_model);
  return refusal.value_or(too_big(step.bound));
}

}  // namespace ordo::logic
