#pragma once

#include "checker/tasks/judgement.hpp"
#include "ordo/fca/context.hpp"
#include "ordo/posets/poset.hpp"

// Each function makes a task on an input, in the time it takes to solve it. It throws InputError
// if the answer would have more than max_answer_entries entries.

namespace ordo::checker {

/// List all concepts.
Task concepts_task(const Context& context);
/// List the implications of the canonical basis.
Task canonical_basis_task(const Context& context);
/// List the covering pairs.
Task covers_task(const Poset& poset);

}  // namespace ordo::checker
