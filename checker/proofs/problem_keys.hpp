#pragma once

#include "checker/proofs/problem.hpp"

namespace ordo::logic {

/// The problem that an [[exercise]] table sets with `theory`, `given`, `goal`, `without`, `cite`,
/// `step_bound` and any symbols and laws of its own. Throws InputError, also for a goal that is
/// not fit to be set. The time is that of a few steps of a proof.
Problem read_problem(const checker::TomlSection& exercise);

}  // namespace ordo::logic
