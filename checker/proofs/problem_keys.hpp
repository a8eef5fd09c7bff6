#pragma once

#include "checker/proofs/problem.hpp"

namespace ordo::logic {

/// The problem that an [[exercise]] table sets with `theory`, `given`, `goal`, `without`, `cite`,
/// `step_bound` and any symbols and laws of its own. Throws InputError. The time is that of
/// parsing.
Problem read_problem(const checker::TomlSection& exercise);

}  // namespace ordo::logic
