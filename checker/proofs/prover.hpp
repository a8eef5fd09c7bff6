#pragma once

#include "checker/proofs/solver.hpp"

namespace ordo::logic {

/// The Solver that Ordo uses. Z3 sees ground formulas only, starts afresh, and works under a limit
/// on its own count of steps.
Attempt prove(const Theory& theory, std::vector<Premise> premises, const Expr& goal,
              std::size_t bound, Effort effort);

}  // namespace ordo::logic
