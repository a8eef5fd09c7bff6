#pragma once

#include "checker/reading/clauses.hpp"
#include "checker/reading/form.hpp"

namespace ordo::checker {

/// Decides of each entry whether it is offered as the answer, and what each "not" and each number
/// belongs to. Quadratic in the pieces, in calls of the facts.
void settle_stances(Clause& clause, const Form& form, const Facts& facts);

}  // namespace ordo::checker
