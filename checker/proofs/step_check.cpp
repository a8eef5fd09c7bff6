#include "checker/proofs/step_check.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/proofs/scope.hpp"
#include "ordo/io/text.hpp"

namespace ordo::logic {
namespace {

Premise as_premise(const Law& law) {
  return {law.formula, law.is_free ? Premise::free : Premise::counted};
}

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

// Something uncited, with the words that point to it and do not name it.
struct Candidate {
  Premise premise;
  std::string about;
};

// Looks for one more thing to cite, and then for several.
std::optional<Refusal> what_is_lacking(const Step& step, const std::vector<Premise>& cited,
                                       const Problem& problem, Prover& prover) {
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
        prover.attempt(premises, unfolded(step.claim, problem.theory), step.bound);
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
  return follows_at_length ? std::optional(too_big(step.bound)) : std::nullopt;
}

}  // namespace

std::size_t bound_that_splits_goal(const Problem& problem) {
  std::vector<Premise> everything;
  for (const Expr& given : problem.given) everything.push_back({given});
  for (const Law& law : problem.citable) everything.push_back(as_premise(law));
  // As in a proof, the variables of the problem are set apart from those of the laws.
  std::vector<Expr> all = problem.given;
  all.push_back(problem.goal);
  const Substitution apart = Scope().introduce(free_variables(Expr::make(Expr::conjunction, all)));
  for (Premise& premise : everything) premise.formula = substituted(premise.formula, apart);
  const Expr goal = unfolded(substituted(problem.goal, apart), problem.theory);

  Prover prover;
  std::size_t bound = problem.step_bound;
  while (bound > 0 && prover.attempt(everything, goal, bound).outcome == Attempt::follows) --bound;
  return bound;
}

Attempt::Outcome try_step(const Step& step, const Problem& problem, Prover& prover) {
  return prover.attempt(all_cited(step, problem), unfolded(step.claim, problem.theory), step.bound)
      .outcome;
}

Refusal explain_refusal(const Step& step, Attempt::Outcome outcome, const Problem& problem,
                        Prover& prover) {
  // Small models first and large ones last, since those are the cheapest and the dearest searches.
  constexpr std::size_t small = 3;
  auto model = find_countermodel(problem.theory, step.hypotheses, step.claim, 1, small);
  if (!model) {
    if (auto lacking = what_is_lacking(step, all_cited(step, problem), problem, prover))
      return *lacking;
    if (outcome == Attempt::not_found)
      model = find_countermodel(problem.theory, step.hypotheses, step.claim, small + 1);
  }
  if (!model) return too_big(step.bound);
  return Refusal{Refusal::is_false, "false: " + model->description, false, std::move(model)};
}

}  // namespace ordo::logic
