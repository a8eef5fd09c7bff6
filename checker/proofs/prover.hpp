#pragma once

#include "checker/proofs/instances.hpp"
#include "checker/proofs/theory.hpp"

namespace ordo::logic {

struct Attempt {
  enum Outcome {
    follows,     ///< with no more counted instances than the bound
    needs_more,  ///< it follows, but no way within the bound was found
    not_found,
  } outcome;
  std::vector<Index> premises_used = {};
};

enum class Effort {
  glance,  ///< the start of the full search, so what it proves, that proves too
  full,
};

/// Decides a single step. Z3 sees ground formulas only, starts afresh, and works under a limit on
/// its own count of steps, so the outcome depends on nothing but the arguments.
Attempt prove(const Theory& theory, std::vector<Premise> premises, const Expr& goal,
              std::size_t bound, Effort effort);

}  // namespace ordo::logic
