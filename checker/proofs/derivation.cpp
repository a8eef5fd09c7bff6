#include "checker/proofs/derivation.hpp"

namespace ordo::logic {
namespace {

std::vector<Expr> axioms_of(const Problem& problem) {
  std::vector<Expr> axioms;
  for (const Law& law : problem.theory.laws()) axioms.push_back(law.formula);
  for (const Law& law : problem.citable) {
    if (law.is_exercise) axioms.push_back(law.formula);
  }
  return axioms;
}

}  // namespace

Deriver::Deriver(const Problem& problem) : problem_(problem), outermost_(axioms_of(problem)) {}

Ground Deriver::ground(const Law& law) const {
  return {outermost_.axiom(law.formula), as_premise(law).use};
}

Derivation Deriver::derive(const Context& context, const Grounds& grounds, const Unfolding& claim,
                           std::size_t bound, Effort effort) {
  std::vector<Premise> premises;
  for (const auto& [theorem, use] : grounds) premises.push_back({theorem.formula(), use});
  const Attempt attempt = problem_.attempt(premises, claim.enough, bound, effort);
  if (attempt.outcome != Attempt::follows) return {attempt.outcome};

  std::vector<Theorem> used;
  for (const Index i : attempt.premises_used) used.push_back(grounds.at(i).theorem);
  std::optional<Theorem> theorem = context.derive(used, claim.enough, attempt.certificate);
  if (theorem && claim.enough != claim.goal) {
    used = {*theorem};
    for (const Expr& definition : claim.definitions) used.push_back(context.axiom(definition));
    theorem = context.derive(used, claim.goal, claim.certificate);
  }
  if (!theorem) throw Undecided("Ordo could not confirm its reasons for " + to_string(claim.goal));
  return {Attempt::follows, theorem, attempt.premises_used, attempt.uses};
}

}  // namespace ordo::logic
