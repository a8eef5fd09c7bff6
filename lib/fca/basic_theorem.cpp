#include "ordo/fca/basic_theorem.hpp"

#include "ordo/lattices/irreducibles.hpp"

namespace ordo {

Context order_context(const Poset& poset) { return as_context(poset.order()); }

Context standard_context(const Lattice& lattice) {
  return subcontext(order_context(lattice.poset()), join_irreducibles(lattice).members(),
                    meet_irreducibles(lattice).members());
}

Decision<LabellingFault> is_labelling(const Labelling& labelling, const Context& context,
                                      const Lattice& lattice) {
  const auto& [gamma, mu] = labelling;
  if (const auto dense = is_supremum_dense(lattice, lattice.elements().at(gamma)); !dense) {
    return fails_at(
        LabellingFault{LabellingFault::not_supremum_dense, {dense.witness(), dense.witness()}});
  }
  if (const auto dense = is_infimum_dense(lattice, lattice.elements().at(mu)); !dense) {
    return fails_at(
        LabellingFault{LabellingFault::not_infimum_dense, {dense.witness(), dense.witness()}});
  }
  for (const Index g : context.objects()) {
    for (const Index m : context.attributes()) {
      if (context.has(g, m) == lattice.less_equal(gamma.at(g), mu.at(m))) continue;
      return fails_at(LabellingFault{LabellingFault::wrong_incidence, {g, m}});
    }
  }
  return holds;
}

Map isomorphism_from(const Labelling& labelling, const ConceptLattice& concepts,
                     const Lattice& lattice) {
  Map images;
  for (const Concept& c : concepts.concepts()) {
    Index image = lattice.bottom();
    for (const Index g : c.extent) image = lattice.join(image, labelling.gamma.at(g));
    images.push_back(image);
  }
  return images;
}

}  // namespace ordo
