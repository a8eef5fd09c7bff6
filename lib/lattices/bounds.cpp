#include "ordo/lattices/bounds.hpp"

#include "ordo/core/families.hpp"
#include "ordo/posets/subsets.hpp"

namespace ordo {
namespace {

template <class Bound>
Decision<Pair> all_pairs_have(const Poset& p, Bound bound) {
  for (const Index y : p.elements()) {
    for (const Index x : indices(y)) {
      if (!p.comparable(x, y) && !bound(p, p.elements().at({x, y}))) return fails_at(Pair{x, y});
    }
  }
  return holds;
}

}  // namespace

ElementSet upper_bounds(const Poset& p, const ElementSet& subset) {
  ElementSet bounds = p.elements().all();
  for (const Index a : subset) bounds &= p.up(a);
  return bounds;
}

ElementSet lower_bounds(const Poset& p, const ElementSet& subset) {
  ElementSet bounds = p.elements().all();
  for (const Index a : subset) bounds &= p.down(a);
  return bounds;
}

std::optional<Index> supremum(const Poset& p, const ElementSet& subset) {
  return least(p, upper_bounds(p, subset));
}

std::optional<Index> infimum(const Poset& p, const ElementSet& subset) {
  return largest(p, lower_bounds(p, subset));
}

Decision<Pair> is_upper_semilattice(const Poset& p) { return all_pairs_have(p, supremum); }

Decision<Pair> is_lower_semilattice(const Poset& p) { return all_pairs_have(p, infimum); }

Decision<MissingBound> is_lattice(const Poset& p) {
  if (p.size() == 0) return fails_at(MissingBound{p.elements().none(), true});
  for (const bool upper : {true, false}) {
    const Decision<Pair> bounded = upper ? is_upper_semilattice(p) : is_lower_semilattice(p);
    if (bounded) continue;
    return fails_at(
        MissingBound{p.elements().at({bounded.witness().first, bounded.witness().second}), upper});
  }
  return holds;
}

Decision<MissingBound> is_complete_lattice(const Poset& p) {
  for (const ElementSet& subset : subsets(p.elements())) {
    if (!supremum(p, subset)) return fails_at(MissingBound{subset, true});
    if (!infimum(p, subset)) return fails_at(MissingBound{subset, false});
  }
  return holds;
}

}  // namespace ordo
