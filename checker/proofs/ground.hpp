#pragma once

#include "checker/proofs/formula.hpp"

namespace ordo::logic {

/// Whether the formulas cannot all hold, by the connectives and by replacing equals by equals. A
/// quantified formula is a mere atom. It tries a fixed number of cases, each in about quadratic
/// time, and says no if they are not enough.
bool is_contradictory(const std::vector<Expr>& formulas);

}  // namespace ordo::logic
