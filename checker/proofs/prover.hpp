#pragma once

#include <memory>

#include "checker/proofs/instances.hpp"

namespace ordo::logic {

struct Attempt {
  enum Outcome {
    follows,     ///< with no more counted instances than the bound
    needs_more,  ///< it follows, but no way within the bound was found
    not_found,
  } outcome;
  std::vector<Index> premises_used = {};
};

/// Decides single steps. Z3 sees ground formulas only, and works under a limit on its own count of
/// steps, so the outcome never depends on the load of the machine. One thread may use one prover.
class Prover {
 public:
  Prover();
  ~Prover();
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;

  Attempt attempt(std::vector<Premise> premises, const Expr& goal, std::size_t bound);

 private:
  struct Session;
  std::unique_ptr<Session> session_;
};

}  // namespace ordo::logic
