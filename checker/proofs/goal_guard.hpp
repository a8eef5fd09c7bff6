#pragma once

#include "checker/proofs/problem.hpp"

// The search is strong enough to prove some short goals outright. What keeps a student from
// letting it do so is all here.

namespace ordo::logic {

/// The largest bound, from the step bound down to 0, under which the goal is no single step.
/// It costs a few steps that cite every law.
std::size_t bound_that_splits_goal(const Problem& problem);

/// Watches one proof. Each function is linear in the goal.
class GoalGuard {
 public:
  /// `goal` is that of the problem, in the variables of the proof.
  GoalGuard(const Problem& problem, const Expr& goal);

  /// Notes a step, and gives how many times it may use laws.
  std::size_t admit_step(const Expr& claim, const std::vector<const Law*>& cited);
  void admit_assumption(const Expr& assumption);

  /// Whether the goal needs an argument, and the lines so far only say its pieces again.
  bool lacks_argument() const { return lacks_argument_; }

 private:
  std::vector<Expr> pieces_;  // the goal first
  std::size_t step_bound_, goal_bound_;
  bool lacks_argument_;
};

}  // namespace ordo::logic
