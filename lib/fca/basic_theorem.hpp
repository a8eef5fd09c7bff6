#pragma once

#include "ordo/fca/concept_lattice.hpp"
#include "ordo/lattices/lattice.hpp"
#include "ordo/relations/functions.hpp"

// The second half of Theorem 5.1: which lattices are the concept lattice of which contexts.

namespace ordo {

/// (V, V, ≤). O(n²).
Context order_context(const Poset& poset);

/// (J(V), M(V), ≤), the smallest context with this concept lattice (Section 5.4). O(n²).
Context standard_context(const Lattice& lattice);

/// An element γg of a lattice for each object, and μm for each attribute.
struct Labelling {
  Map gamma, mu;
};

struct LabellingFault {
  enum Kind { not_supremum_dense, not_infimum_dense, wrong_incidence } kind;
  Pair at;  ///< twice the element that is not reached, or else (g, m)
};

/// The condition of the theorem: γ(G) is supremum-dense, μ(M) is infimum-dense, and g I m exactly
/// if γg ≤ μm. Requires maps into the lattice. O(n² + |G| |M|).
Decision<LabellingFault> is_labelling(const Labelling& labelling, const Context& context,
                                      const Lattice& lattice);

/// The isomorphism that the theorem then promises: (A, B) ↦ ⋁ γ(A). O(|C| (|G| + n)).
Map isomorphism_from(const Labelling& labelling, const ConceptLattice& concepts,
                     const Lattice& lattice);

}  // namespace ordo
