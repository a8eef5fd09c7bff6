#pragma once

#include <functional>
#include <optional>

#include "ordo/core/decision.hpp"

// O, Ω, Θ, o and ω speak of all large n, which no program can try. These functions try each n up
// to a horizon: they can refute a witness, and can only fail to refute a true one.
// Each calls f and g O(horizon) times.

namespace ordo {

using Growth = std::function<double(double n)>;

/// The inequality that a notation asks for. Θ asks for `at_most` and `at_least`, each with a c of
/// its own; O and Ω ask for some c, and o and ω for every c.
enum class Bound {
  at_most,   ///< O: 0 ≤ f ≤ c g
  at_least,  ///< Ω: 0 ≤ c g ≤ f
  below,     ///< o: 0 ≤ f < c g
  above,     ///< ω: 0 ≤ c g < f
};

struct BoundWitness {
  double c;
  std::size_t n0;
};

/// Whether the inequality holds from n₀ to the horizon. Fails at an n where it does not.
/// Requires c > 0.
Decision<std::size_t> is_witness(const Growth& f, Bound bound, const Growth& g,
                                 BoundWitness witness, std::size_t horizon);

/// The least n₀ ≥ 1 that makes a witness with this c; nothing if the horizon itself breaks the
/// inequality. Requires c > 0.
std::optional<std::size_t> least_threshold(const Growth& f, Bound bound, const Growth& g, double c,
                                           std::size_t horizon);

}  // namespace ordo
