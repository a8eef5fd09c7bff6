#include "ordo/complexity/asymptotics.hpp"

#include "ordo/core/index.hpp"

namespace ordo {
namespace {

bool within_bound(double f, Bound bound, double cg) {
  switch (bound) {
    case Bound::at_most: return 0 <= f && f <= cg;
    case Bound::at_least: return 0 <= cg && cg <= f;
    case Bound::below: return 0 <= f && f < cg;
    case Bound::above: break;
  }
  return 0 <= cg && cg < f;
}

}  // namespace

Decision<std::size_t> is_witness(const Growth& f, Bound bound, const Growth& g,
                                 BoundWitness witness, std::size_t horizon) {
  require(witness.c > 0, "the constant must be positive");
  for (const Index n : indices(witness.n0, horizon + 1)) {
    const auto x = static_cast<double>(n);
    if (!within_bound(f(x), bound, witness.c * g(x))) return fails_at(n);
  }
  return holds;
}

std::optional<std::size_t> least_threshold(const Growth& f, Bound bound, const Growth& g, double c,
                                           std::size_t horizon) {
  std::optional<std::size_t> n0;
  for (std::size_t n = horizon; n >= 1 && is_witness(f, bound, g, {c, n}, n); --n) n0 = n;
  return n0;
}

}  // namespace ordo
