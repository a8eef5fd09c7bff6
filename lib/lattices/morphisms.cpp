#include "ordo/lattices/morphisms.hpp"

namespace ordo {
namespace {

Decision<ElementSet> preserves(const Map& f, const Lattice& from, const Lattice& to,
                               Operation Algebra::*operation, Index (Lattice::*neutral)() const) {
  if (f.at((from.*neutral)()) != (to.*neutral)()) return fails_at(from.elements().none());
  const Operation& before = from.algebra().*operation;
  const Operation& after = to.algebra().*operation;
  for (const Index x : from.elements()) {
    for (const Index y : indices(x)) {
      if (f.at(before(x, y)) != after(f.at(x), f.at(y)))
        return fails_at(from.elements().at({x, y}));
    }
  }
  return holds;
}

}  // namespace

Decision<ElementSet> is_sublattice(const Lattice& lattice, const ElementSet& subset) {
  if (subset.empty()) return fails_at(subset);
  for (const Index a : subset) {
    for (const Index b : subset) {
      if (subset.contains(lattice.join(a, b)) && subset.contains(lattice.meet(a, b))) continue;
      return fails_at(lattice.elements().at({a, b}));
    }
  }
  return holds;
}

ElementSet generated_sublattice(const Lattice& lattice, ElementSet subset) {
  while (!subset.empty()) {
    const Decision<ElementSet> closed = is_sublattice(lattice, subset);
    if (closed) break;
    subset |=
        lattice.elements().at({lattice.join(closed.witness()), lattice.meet(closed.witness())});
  }
  return subset;
}

Decision<ElementSet> is_join_morphism(const Map& f, const Lattice& from, const Lattice& to) {
  return preserves(f, from, to, &Algebra::join, &Lattice::bottom);
}

Decision<ElementSet> is_meet_morphism(const Map& f, const Lattice& from, const Lattice& to) {
  return preserves(f, from, to, &Algebra::meet, &Lattice::top);
}

Decision<ElementSet> is_complete_homomorphism(const Map& f, const Lattice& from,
                                              const Lattice& to) {
  const Decision<ElementSet> joins = is_join_morphism(f, from, to);
  return joins ? is_meet_morphism(f, from, to) : joins;
}

}  // namespace ordo
