#include "checker/proofs/goal_guard.hpp"

#include <algorithm>

namespace ordo::logic {
namespace {

// The goal, its parts, their conclusions, and so on.
std::vector<Expr> pieces_of(const Expr& goal, const Theory& theory) {
  std::vector<Expr> all = {goal};
  for (const Expr& part :
       goal.kind() == Expr::implication ? std::vector{goal[1]} : parts_of(goal, theory)) {
    for (const Expr& piece : part == goal ? std::vector<Expr>() : pieces_of(part, theory))
      all.push_back(piece);
  }
  return all;
}

}  // namespace

std::size_t bound_that_splits_goal(const Problem& problem) {
  std::vector<Premise> everything;
  for (const Expr& given : problem.given) everything.push_back({given});
  for (const Law& law : problem.citable) everything.push_back(as_premise(law));
  // As in a proof, the variables of the problem are set apart from those of the laws.
  std::vector<Expr> all = problem.given;
  all.push_back(problem.goal);
  Substitution apart;
  for (const Expr& v : free_variables(Expr::make(Expr::conjunction, all)))
    apart.emplace_back(v, Expr::make_variable(v.name(), v.sort(), apart.size() + 1));
  for (Premise& premise : everything) premise.formula = substituted(premise.formula, apart);
  const Expr goal = unfolded(substituted(problem.goal, apart), problem.theory).enough;

  std::size_t bound = problem.step_bound;
  while (bound > 0 && problem.attempt(everything, goal, bound).outcome == Attempt::follows) --bound;
  return bound;
}

GoalGuard::GoalGuard(const Problem& problem, const Expr& goal)
    : pieces_(pieces_of(goal, problem.theory)),
      step_bound_(problem.step_bound),
      goal_bound_(std::max<std::size_t>(problem.goal_bound, 1)),
      lacks_argument_(problem.goal_bound > 0) {}

std::size_t GoalGuard::admit_step(const Expr& claim, const std::vector<const Law*>& cited) {
  const auto is_piece = [&](const Expr& e) { return std::ranges::count(pieces_, e) > 0; };
  const bool restates = is_piece(claim) || (claim.kind() == Expr::conjunction &&
                                            std::ranges::all_of(claim.parts(), is_piece));
  const bool rests_on_exercises = !cited.empty() && std::ranges::all_of(cited, &Law::is_exercise);
  if (!restates || rests_on_exercises) lacks_argument_ = false;
  return claim == pieces_.front() ? goal_bound_ : step_bound_;
}

// To assume anything but a condition of the goal is to argue by cases.
void GoalGuard::admit_assumption(const Expr& assumption) {
  const auto has_it_as_condition = [&](const Expr& piece) {
    return piece.kind() == Expr::implication && piece[0] == assumption;
  };
  if (assumption != Expr::make(Expr::conjunction, {}) &&
      std::ranges::none_of(pieces_, has_it_as_condition))
    lacks_argument_ = false;
}

}  // namespace ordo::logic
