#pragma once

#include "checker/proofs/problem.hpp"

namespace ordo::logic {

/// One claim of a proof, and all that is at hand there.
struct Step {
  Expr claim;
  std::vector<Premise>
      cited;  ///< laws and earlier steps, with the hypotheses, which need no citing
  std::vector<Premise> uncited;  ///< the other earlier steps in sight
  std::vector<const Law*> laws;
  std::vector<Expr> hypotheses;
  std::size_t bound;
};

struct Refusal {
  enum Kind { is_false, not_from_cited, too_big } kind;
  std::string message;
  /// It would be a fair step with other citations.
  bool is_slip = false;
  std::optional<Countermodel> countermodel = {};
};

/// Whether the claim follows from what it cites, within its bound. The work is bounded by counts.
Attempt::Outcome try_step(const Step& step, const Problem& problem);

/// Searches for the reason why a step was refused with this outcome. The work is bounded by counts,
/// and is several times that of trying the step.
Refusal explain_refusal(const Step& step, Attempt::Outcome outcome, const Problem& problem);

}  // namespace ordo::logic
