#pragma once

#include "checker/proofs/derivation.hpp"

namespace ordo::logic {

/// One claim of a proof, and all that is at hand there.
struct Step {
  Context context;
  Expr claim;
  Grounds cited;    ///< earlier steps, with the hypotheses, which need no citing
  Grounds uncited;  ///< the other earlier steps in sight
  std::vector<const Law*> laws;
  std::vector<Expr> hypotheses;
  std::size_t bound;
};

struct Refusal {
  enum Kind { is_false, not_from_cited, too_big } kind;
  std::string message;
  /// How it would be a fair step with other citations.
  std::optional<Derivation> mended = {};
  std::optional<Countermodel> countermodel = {};
};

/// Whether the claim follows from what it cites, within its bound, and from the best of that which
/// is enough. The work is bounded by counts.
Derivation try_step(const Step& step, Deriver& deriver);

/// Searches for the reason why a step was refused with this outcome. The work is bounded by counts,
/// and is several times that of trying the step.
Refusal explain_refusal(const Step& step, Attempt::Outcome outcome, Deriver& deriver);

}  // namespace ordo::logic
