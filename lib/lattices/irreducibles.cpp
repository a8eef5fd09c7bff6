#include "ordo/lattices/irreducibles.hpp"

namespace ordo {

ElementSet join_irreducibles(const Lattice& lattice) {
  return lattice.elements().where(
      [&](Index x) { return lattice.poset().lower_covers(x).size() == 1; });
}

ElementSet meet_irreducibles(const Lattice& lattice) {
  return lattice.elements().where(
      [&](Index x) { return lattice.poset().upper_covers(x).size() == 1; });
}

Decision<Index> is_supremum_dense(const Lattice& lattice, const ElementSet& subset) {
  for (const Index v : lattice.elements()) {
    if (lattice.join(subset & lattice.poset().down(v)) != v) return fails_at(v);
  }
  return holds;
}

Decision<Index> is_infimum_dense(const Lattice& lattice, const ElementSet& subset) {
  for (const Index v : lattice.elements()) {
    if (lattice.meet(subset & lattice.poset().up(v)) != v) return fails_at(v);
  }
  return holds;
}

}  // namespace ordo
