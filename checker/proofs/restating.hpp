#pragma once

#include "checker/proofs/step_check.hpp"

// The search is strong enough to prove some short goals outright. What keeps a student from
// letting it do so is all here, and goes by what a step means, never by how it is spelt.

namespace ordo::logic {

/// The largest bound, from the step bound down to 0, under which the goal is no single step.
/// It costs a few steps that cite every law.
std::size_t bound_that_splits_goal(const Problem& problem);

/// The parts of a goal, the parts of their conclusions and so on, each under its conditions, as far
/// as they can be split. Linear in the result.
std::vector<Expr> pieces_of(const Expr& goal, const Theory& theory);

/// A piece of the goal, or the whole, that the step amounts to while it leaves the argument to the
/// search: the laws that it cites give that piece with no less work than with the lines before it.
/// `uses` are those of the step. It costs a few steps for each piece, if there are several uses.
std::optional<Expr> restated_by(const Step& step, const std::vector<LawUse>& uses, const Expr& goal,
                                Deriver& deriver);

/// Whether the step uses a law, and does more with it than state the goal or one of its main parts.
/// It costs a few steps for each part.
bool is_argument(const Step& step, const std::vector<LawUse>& uses, const Expr& goal,
                 Deriver& deriver);

}  // namespace ordo::logic
