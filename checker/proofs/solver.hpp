#pragma once

#include <functional>

#include "checker/proofs/kernel.hpp"
#include "checker/proofs/theory.hpp"
#include "checker/proofs/work.hpp"

// All that passes between the checker and the search for instances.

namespace ordo::logic {

/// Something that a step may rest on.
struct Premise {
  enum Use {
    counted,  ///< each instance of a quantifier in it counts against the bound
    free,     ///< its instances do not count: an abbreviation
    proved,   ///< likewise, and they may bring in any terms: what a block has shown
    opaque,   ///< it is not instantiated at all
  };
  Expr formula;
  Use use = counted;
};

/// From here on, serials are those of the elements that a search names for itself.
inline constexpr std::size_t first_witness_serial = 1'000'000;

/// One counted instance.
struct LawUse {
  Expr law;  ///< or a "for all" that is known
  Expr instance;
};

struct Attempt {
  enum Outcome {
    follows,     ///< with no more counted instances than the bound
    needs_more,  ///< it follows, but no way within the bound was found
    not_found,
  } outcome;
  /// These three only if it follows.
  std::vector<Index> premises_used = {};
  Certificate certificate = {};
  std::vector<LawUse> uses = {};
  Work work = 0;
};

enum class Effort {
  glance,  ///< the start of the full search, so what it proves, that proves too
  full,
};

/// Proposes how a goal follows from premises within a bound. It need not be trusted, but its
/// outcome must depend on nothing but its arguments.
using Solver = std::function<Attempt(const Theory&, std::vector<Premise>, const Expr& goal,
                                     std::size_t bound, Effort)>;

}  // namespace ordo::logic
